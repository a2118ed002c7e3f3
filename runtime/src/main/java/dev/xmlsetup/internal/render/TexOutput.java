package dev.xmlsetup.internal.render;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.output.TexSink;
import dev.xmlsetup.internal.output.TexText;
import java.io.File;
import java.nio.file.Path;

/** The one implementation of {@link TexOut}. */
public final class TexOutput extends BaseOutput<TexOut> implements TexOut {
  TexOutput(RenderSession session) {
    super(session);
  }

  private TexSink tex() {
    return (TexSink) sink();
  }

  @Override
  public TexOut prologue() {
    return raw(TexText.PROLOGUE);
  }

  @Override
  public TexOut command(String name) {
    tex().command(name);
    return this;
  }

  @Override
  public TexOut start(String environment) {
    return start("start" + environment, "stop" + environment);
  }

  @Override
  public TexOut start(String opening, String closing) {
    tex().start(opening, closing);
    return this;
  }

  @Override
  public TexOut startGroup() {
    tex().startGroup();
    return this;
  }

  @Override
  public TexOut end() {
    tex().end();
    return this;
  }

  @Override
  public TexOut argument(String text) {
    return startGroup().text(text).end();
  }

  @Override
  public TexOut argument(XmlNode content) {
    return startGroup().flush(content).end();
  }

  @Override
  public TexOut option(String keyword) {
    return option("", keyword);
  }

  @Override
  public TexOut option(String key, String text) {
    // ConTeXt compares keywords such as "yes" as they stand, so those get no braces.
    return TexText.isPlainKeyword(text) ? rawOption(key, text) : inBraces(key, () -> text(text));
  }

  @Override
  public TexOut option(String key, long number) {
    return rawOption(key, Long.toString(number));
  }

  @Override
  public TexOut option(String key, XmlNode content) {
    return inBraces(key, () -> flush(content));
  }

  @Override
  public TexOut option(String key, Fragment content) {
    return inBraces(key, () -> write(content));
  }

  @Override
  public TexOut rawOption(String key, String tex) {
    tex().option(key, tex);
    return this;
  }

  @Override
  public TexOut rawOption(String tex) {
    return rawOption("", tex);
  }

  @Override
  public TexOut endOptions() {
    tex().endOptions();
    return this;
  }

  @Override
  public TexOut label(String id) {
    return endOptions().label("", id).endOptions();
  }

  @Override
  public TexOut label(String key, String id) {
    return rawOption(key, TexText.label(id));
  }

  @Override
  public TexOut url(String url) {
    return endOptions().rawOption("", TexText.url(url)).endOptions();
  }

  @Override
  public TexOut file(Path file) {
    String name = TexText.name(file.toString().replace(File.separatorChar, '/'));
    return endOptions().rawOption("", name).endOptions();
  }

  @Override
  public TexOut par() {
    tex().par();
    return this;
  }

  private TexOut inBraces(String key, Runnable value) {
    tex().option(key, value);
    return this;
  }
}
