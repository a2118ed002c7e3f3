package dev.xmlsetup.example.jats;

import dev.xmlsetup.annotations.XmlSetups;

/** A journal article as one HTML page. */
@XmlSetups
public class Jats {}
