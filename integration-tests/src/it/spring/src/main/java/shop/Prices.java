package shop;

import org.springframework.stereotype.Component;

@Component
class Prices {
  int of(String item) {
    if (item.equals("anchor")) {
      throw new IllegalStateException("the price list is closed");
    }
    return item.length();
  }
}
