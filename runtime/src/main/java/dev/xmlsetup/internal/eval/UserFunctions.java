package dev.xmlsetup.internal.eval;

import dev.xmlsetup.XmlNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls a setup class's functions and finalizers. A finalizer's name starts with a slash. */
public interface UserFunctions {
  UserFunctions NONE =
      (name, list, arguments) -> {
        throw new IllegalStateException("there is no function " + name);
      };

  @Nullable Object apply(String name, List<XmlNode> list, List<Object> arguments);
}
