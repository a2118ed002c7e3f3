package dev.xmlsetup.internal.eval;

import dev.xmlsetup.XmlNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls a setup class's functions and finalizers. */
public interface UserFunctions {
  /** Stands before a finalizer's name, as a function may have the same one. */
  String FINALIZER_MARK = "/";

  UserFunctions NONE =
      (name, list, arguments) -> {
        throw new IllegalStateException("there is no function " + name);
      };

  @Nullable Object apply(String name, List<XmlNode> list, List<Object> arguments);
}
