"""The words for what happened to a rule. They stand apart, since comparing editions is slow to import."""

from ruleengine.common.messages import say

CHANGE_KINDS = {"added": say("added"), "removed": say("removed"), "changed": say("changed")}
