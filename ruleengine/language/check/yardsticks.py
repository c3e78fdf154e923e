"""Reference tunnels: which variants are one, what feeds them, and whether protection leaks into them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ruleengine.common.problems import Problem
from ruleengine.language.check.dependencies import Dependencies
from ruleengine.language.program import DEFAULT, EACH_TUBE, WHOLE, Heading, Variant, Yardstick
from ruleengine.tunnel.fields import PROTECTION

Place = tuple[str | None, str]  # a variant, or None for the tunnel itself, and a definition


def with_roles(
    dependencies: Dependencies, heading: Heading, variants: dict[str, Variant]
) -> dict[str, Variant]:
    """A variant that states no role is a reference if the headline uses it."""
    behind = dependencies.behind(heading.leading)
    used = {variant for name in behind for variant in dependencies.varied.get(name, ())}
    return {
        name: replace(variant, role=variant.role or ("reference" if name in used else "alternative"))
        for name, variant in variants.items()
    }


class Yardsticks:
    def __init__(self, dependencies: Dependencies, heading: Heading, variants: dict[str, Variant]) -> None:
        self.dependencies, self.heading, self.variants = dependencies, heading, variants
        self.references = [name for name, variant in variants.items() if variant.is_reference]
        self.reached = {
            variant: self._reached(
                (variant, name) for calls in dependencies.varied.values() for name in calls.get(variant, ())
            )
            for variant in self.references
        }
        # What the headline's reference reads from the tunnel itself picks one reference from several.
        name = heading.headline.get("reference")
        self.choosing = self._reached([(None, name)]) if name and self.references else set()

    def summary(self) -> Yardstick:
        dependencies, places = self.dependencies, self.choosing.union(*self.reached.values())
        calling = [name for name, calls in dependencies.varied.items() if calls.keys() & self.references]
        comparing = dependencies.above(calling) & dependencies.behind(self.heading.leading)
        shaping = frozenset(name for variant, name in places if not variant)
        own = {name for _, name in self._reached([(None, self.heading.results[0])])}
        return Yardstick(
            headline=frozenset(comparing.union(self.heading.leading)),
            computed=frozenset(name for variant, name in places if variant),
            shaping=shaping,
            only_shaping=shaping - own,
        )

    def leaks(self) -> Iterator[Problem]:
        places, reported = self.dependencies.checker.places, set[str]()
        advice = "A reference must depend on the situation alone, or better protection can worsen the verdict"
        for variant, reached in self.reached.items():
            if fields := self._protection_in(reached):
                reported.update(fields)
                message = f"the reference '{variant}' uses this tunnel's protection: {', '.join(fields)}"
                mend = "give each a value that the situation decides under 'set', or list it under 'unset'"
                yield Problem("reference-uses-protection", f"{message}. {advice}; {mend}", places[variant])
        if fields := [field for field in self._protection_in(self.choosing) if field not in reported]:
            name = self.heading.headline["reference"]
            message = f"{name} uses this tunnel's protection: {', '.join(fields)}. {advice}"
            yield Problem("reference-uses-protection", message, places[name])

    def _protection_in(self, reached: set[Place]) -> list[str]:
        names = {name for _, name in reached}
        fields = self.dependencies.names.fields
        return [field.key for name, field in fields.items() if field.role == PROTECTION and name in names]

    def _reached(self, roots: Iterable[Place]) -> set[Place]:
        """Through every branch, since some tunnel may take it."""
        reached: set[Place] = set()
        pending = list(roots)
        while pending:
            place = self._resolved(*pending.pop())
            if place and place not in reached:
                reached.add(place)
                variant, name = place
                is_setting = self.dependencies.names.definitions[name].variant is not None
                pending += [(None if is_setting else variant, used) for used in self.dependencies.plain[name]]
        return reached

    def _resolved(self, variant: str | None, name: str) -> Place | None:
        if name not in self.dependencies.plain:
            return None
        if variant is None:
            return None, name
        changes = self.variants[variant]
        if name in changes.sets:
            return variant, f"{variant}.{name}"
        prefix, _, field = name.partition(".")
        if f"{prefix}." == DEFAULT:
            return None if field in changes.sets else (variant, name)
        is_derived = f"{prefix}." in (EACH_TUBE, WHOLE)
        return None if (field if is_derived else prefix) in changes.unsets else (variant, name)
