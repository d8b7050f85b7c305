// Vectors with their expectations, and API cases.
#include "vectors/format/fuzzers/support.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace msaaref;
  for (const Vector& vector : accepted_vectors(input_text(data, size))) {
    const std::string text = to_yaml(vector);
    const Vector saved = parse_vectors(text, "saved.yaml").at(0);
    require_law(saved.expectation == vector.expectation && saved.api == vector.api,
                "a vector that is saved expects the same");
    require_law(to_yaml(saved) == text, "saving twice gives the same bytes");
  }
  return 0;
}
