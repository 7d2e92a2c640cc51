#include <cstdint>
#include <cstdlib>
#include <stdexcept>

#include "tests/fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const name = std::getenv("CRONLINT_FUZZ_TARGET");
  static const auto target = cronlint::test::find_fuzz_target(name == nullptr ? "" : name);
  if (target == nullptr) {
    throw std::invalid_argument(
        "set CRONLINT_FUZZ_TARGET to lint, schedule, phrase, shell, dockerfile, sources or lsp");
  }
  target({reinterpret_cast<const char*>(data), size});
  return 0;
}
