package notes;

import dev.xmlsetup.Input;

public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.out.println(
        NoteRenderer.create().renderToString(Input.text("<note><title>Tides</title></note>")));
  }
}
