package dev.xmlsetup.batch;

import java.nio.file.Path;

/**
 * One file to render.
 *
 * @param input the file to read
 * @param output the file to write
 */
public record Job(Path input, Path output) {}
