package shop;

import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlSetupException;
import java.io.InputStream;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class InvoiceController {
  private final Renderer renderer;

  InvoiceController(Prices prices) {
    renderer = InvoiceRenderer.create(() -> new Invoice(prices));
  }

  @PostMapping("/invoices")
  ResponseEntity<String> render(InputStream upload) {
    String page = renderer.renderToString(Input.of(upload).named("upload"));
    String type = renderer.format().mediaType() + ";charset=UTF-8";
    return ResponseEntity.ok().header("Content-Type", type).body(page);
  }

  @ExceptionHandler({LoadException.class, RenderException.class})
  ProblemDetail refuse(XmlSetupException failure) {
    if (failure instanceof RenderException && !(failure.getCause() instanceof IllegalArgumentException)) {
      throw failure;
    }
    return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, failure.getMessage());
  }
}
