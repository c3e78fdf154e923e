// Sets a document of ruleengine/reports/document/model.py, which arrives as JSON.
#let doc = json(bytes(sys.inputs.content))
#let (ink, accent, rule, tint, mark) = ("#1c2733", "#1f4e79", "#c5cdd5", "#eef2f6", "#fff2c2").map(rgb)
#let tones = (good: rgb("#1d6b4a"), doubtful: rgb("#8a5a00"), bad: rgb("#a8322a"), muted: rgb("#55616d"))
#let washes = (good: rgb("#ebf6f0"), doubtful: rgb("#fdf5e1"), bad: rgb("#fbeeed"))
#let small = 9.5pt

#set document(title: doc.cover.title, author: doc.author, date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10.5pt, fill: ink, lang: doc.language)
#set par(leading: 0.6em, spacing: 0.9em)
#set list(indent: 0.3em, spacing: 0.75em)
#show heading: set text(fill: accent)
#show heading: set block(above: 1.5em, below: 0.8em)
#show heading.where(level: 1): set text(size: 16pt)
#show heading.where(level: 2): set text(size: 12.5pt)
#show heading.where(level: 3): set text(size: 11pt)
#show raw: set text(size: 9pt)
#show math.equation: set text(size: 10pt)
#pdf.attach("record.json", bytes(doc.record), mime-type: "application/json")

#let target(anchor) = if anchor != "" [#metadata(none)#label(anchor)]
#let linked(part, body) = if part.link == "" { body } else { link(label(part.link), text(fill: accent, body)) }

#let formula(node) = {
  let parts = node.children.map(formula)
  if node.kind == "row" { parts.join() }
  else if node.kind == "fraction" { math.frac(..parts) }
  else if node.kind == "power" { math.attach(parts.at(0), tr: parts.at(1)) }
  else if node.kind == "index" { math.attach(parts.at(0), br: parts.at(1)) }
  else if node.kind == "root" { math.sqrt(parts.join()) }
  else if node.kind == "fence" {
    let (left, right) = node.text.clusters().map(symbol)
    math.lr([#left#parts.join()#right])
  }
  else if node.kind == "sign" { [#symbol(node.text)] }
  else if node.kind == "word" { h(0.35em) + math.upright(node.text) + h(0.35em) }
  else if node.kind == "symbol" { linked(node, math.italic(node.text)) }
  else { linked(node, math.upright(node.text)) }
}

#let rich(part) = {
  if type(part) == str { part }
  else if type(part) == array { part.map(rich).join() }
  else if part.type == "MathNode" {
    // The empty box keeps the space round a leading sign. The edges give a tall formula its full height.
    set text(top-edge: "bounds", bottom-edge: "bounds")
    box(math.equation(math.display(box() + formula(part))))
  } else {
    set text(fill: tones.at(part.tone)) if part.tone != ""
    linked(part, if part.style == "bold" { strong(part.text) } else if part.style == "code" { raw(part.text) } else { part.text })
  }
}

#let caption(word, part) = text(size: small, fill: accent)[*#word #part.number:* #part.caption]

#let grid-of(part, padding: 3.4pt) = {
  set text(size: small)
  set par(leading: 0.45em)
  let (body, headings) = ((), ())
  // A header stays with the row below it. Typst can crash on two in a row, so headings in a row share one.
  for row in part.rows {
    if row.is_group {
      headings.push(table.cell(colspan: part.columns.len(), inset: (top: 8pt), rich(row.cells.first().content)))
    } else {
      if headings != () { body.push(table.header(level: 2, repeat: false, ..headings)) }
      headings = ()
      body += row.cells.map(cell => table.cell(fill: if cell.is_marked { mark }, breakable: false, target(cell.anchor) + rich(cell.content)))
    }
  }
  table(
    columns: part.columns.map(column => column.width * 1fr),
    align: part.columns.map(column => top + if column.is_numeric { right } else { left }),
    inset: part.columns.map(column => (left: if column.is_numeric { 1pt } else { 4pt }, right: if column.is_numeric { 9pt } else { 4pt }, y: padding + 0.6pt)),
    stroke: (x: none, y: 0.4pt + rule),
    table.header(..part.columns.map(column => table.cell(fill: tint, strong(column.title)))),
    ..body,
    ..headings,
  )
}

#let shown(part) = if part.type == "Title" {
  if part.starts_page { pagebreak(weak: true) }
  let number = if part.number != "" { (..) => part.number + h(0.4em) }
  [#heading(level: part.level, numbering: number, outlined: part.anchor != "", part.text)#if part.anchor != "" { label(part.anchor) }]
} else if part.type == "Paragraph" {
  set text(size: small) if part.is_small
  par(target(part.anchor) + rich(part.content))
} else if part.type == "Bullets" {
  list(..part.items.map(rich))
} else if part.type == "TableBlock" {
  block(above: 1.3em, below: 1.3em, breakable: part.rows.len() > 8, {
    if part.caption != "" { block(sticky: true, below: 0.6em, caption(doc.table_word, part)) }
    grid-of(part)
  })
} else if part.type == "Picture" {
  block(breakable: false, above: 1.2em, below: 1.3em, {
    image(bytes(part.svg), format: "svg", width: 100%, alt: part.caption)
    block(above: 0.6em, caption(doc.figure_word, part))
  })
} else if part.type == "VerdictBox" {
  let colour = tones.at(part.tone, default: tones.muted)
  block(width: 100%, inset: 10pt, breakable: part.caveats.len() > 4, fill: washes.at(part.tone, default: tint), stroke: (left: 4pt + colour), {
    par(text(size: 16pt, weight: "bold", fill: colour, part.verdict.text) + if part.status != "" [#h(0.8em) (#part.status)])
    for each in part.paragraphs { par(rich(each)) }
    list(..part.caveats.map(rich))
  })
} else if part.type == "WorkedStep" {
  set text(size: small)
  block(width: 100%, above: 0pt, below: 0pt, inset: (y: 5pt), stroke: (top: 0.4pt + rule), breakable: part.equation.len() > 10, {
    block(sticky: true, below: 0.6em, target(part.anchor) + rich(part.heading))
    block(inset: (left: 1.2em), above: 0.6em, {
      par(part.equation.map(rich).join(h(0pt, weak: true) + sym.zws))
      for each in part.details { block(above: 0.6em, rich(each)) }
    })
  })
} else if part.type == "Contents" {
  pagebreak(weak: true)
  show outline.entry.where(level: 1): set block(above: 1em)
  outline(title: part.title, depth: 2, indent: 1.4em)
}

#set page(paper: "a4", margin: (x: 20mm, top: 20mm, bottom: 22mm))
#page({
  v(32mm)
  text(size: 15pt, fill: accent, doc.cover.kind)
  block(above: 1.6em, below: 1.4em, text(size: 28pt, weight: "bold", doc.cover.title))
  line(length: 100%, stroke: 1.5pt + accent)
  text(size: 13pt, doc.cover.subtitle)
  v(12mm)
  grid(columns: (1fr, 3fr), gutter: 1em, ..doc.cover.facts.map(((name, value)) => (text(fill: tones.muted, name), value)).flatten())
  v(1fr)
  if doc.cover.signatures != none { grid-of(doc.cover.signatures, padding: 12pt) }
  v(8mm)
  for note in doc.cover.notes { par(text(size: small, fill: tones.muted, note)) }
})
#counter(page).update(1)
#set page(footer: context {
  set text(size: 9pt, fill: tones.muted)
  grid(columns: (1fr, auto), gutter: 1em, doc.footer, counter(page).display())
})
#for part in doc.blocks { shown(part) }
