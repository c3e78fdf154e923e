// One page for each picture, as wide as the text of a report.
#set page(width: 170mm, height: auto, margin: 0pt)
#json(bytes(sys.inputs.content)).map(svg => image(bytes(svg), format: "svg", width: 100%)).join(pagebreak())
