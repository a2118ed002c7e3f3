package dev.xmlsetup.example.docbook;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetups;

/** A book as one ConTeXt file. */
@XmlSetups(format = Format.TEX)
public class DocBook {}
