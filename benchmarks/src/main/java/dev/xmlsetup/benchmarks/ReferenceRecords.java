package dev.xmlsetup.benchmarks;

import dev.xmlsetup.annotations.XmlSetups;

/** The same rules, with one reference in memory at a time. */
@XmlSetups(record = "ref")
class ReferenceRecords extends JatsRules {}
