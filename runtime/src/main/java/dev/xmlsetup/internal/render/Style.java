package dev.xmlsetup.internal.render;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.node.Scope;
import dev.xmlsetup.spi.SetupTable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A setup class and the source of its instances. */
record Style(SetupTable<?> table, @Nullable Supplier<?> supplier) implements Serializable {
  List<Layer> layers() {
    return ((TableRenderer) table.renderer()).ownLayers();
  }

  TableInfo info() {
    return layers().get(layers().size() - 1).info;
  }

  /** A scope for each layer, with new instances. */
  List<Scope> instantiate() {
    IdentityHashMap<SetupTable<?>, Object> instances = new IdentityHashMap<>(4);
    List<Scope> scopes = new ArrayList<>();
    for (Layer layer : layers()) {
      Object instance = instances.get(layer.leaf());
      if (instance == null) {
        instance =
            supplier != null && layer.leaf().equals(table)
                ? requireNonNull(supplier.get(), "the supplier of setups gave null")
                : layer.leaf().newSetups();
        instances.put(layer.leaf(), instance);
      }
      scopes.add(layer.scope(instance));
    }
    return scopes;
  }

  void requireFit(Format format) {
    Class<? extends Out> offered =
        format == Format.TEX ? TexOut.class : format == Format.TEXT ? Out.class : MarkupOut.class;
    for (Layer layer : layers()) {
      if (!layer.info.out.isAssignableFrom(offered)) {
        throw new IllegalArgumentException(
            layer.info.type
                + " takes a "
                + layer.info.out.getSimpleName()
                + ", so it cannot write "
                + format);
      }
    }
  }
}
