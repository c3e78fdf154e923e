"""Doubts about an edition as a whole: its date, the edition that it extends, and files that are not read."""

import re
from collections.abc import Iterator

from ruleengine.common.document import Entries
from ruleengine.common.problems import Location
from ruleengine.language.slips.doubts import Doubt, mended_line
from ruleengine.language.sources import Sources


def edition_doubts(header: Entries, sources: Sources) -> Iterator[Doubt]:
    name, base = str(header["edition"]), header.get("extends")
    is_later = str(base).partition("@")[0].strip().lower() == header["id"]
    dated = re.fullmatch(r"(?:19|20)\d\d(-\d\d-\d\d)?", name)
    if header.get("in_force_from") is None and (is_later or dated):
        since = (
            "from the same day as the edition that it extends" if is_later else "on every day, however early"
        )
        day = name if dated and dated[1] else "YYYY-MM-DD"
        message = f"the edition {name} has no in_force_from, so it applies {since}"
        yield Doubt("no-date", message, header.key("edition").at, f"in_force_from: {day}")
    for gap in sources.skipped:
        if base and gap.address == f"{header['id']}@{name}":
            message = f"the edition {name} extends {base}, and so drops the changes of {gap.predecessor}"
            mended = mended_line(base.at, base, gap.predecessor)
            # An edition that we ship later must not stop a user's rules from loading.
            yield Doubt("skips-edition", message, base.at, mended, is_fatal=not gap.is_shipped)


def file_doubts(sources: Sources) -> Iterator[Doubt]:
    for path, cause in sources.unread:
        yield Doubt(
            "unused", f"the file {path.name} is not read: {cause}", Location(str(path)), is_fatal=False
        )
