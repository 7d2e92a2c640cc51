#include "tests/support/safe_fixes.hpp"

#include "tests/support/sources.hpp"

namespace cronlint::test {

std::string with_safe_fixes(const std::string& name, const std::string& text) {
  const SourceText file = decode(text);
  const std::chrono::sys_seconds now{std::chrono::seconds{1'800'000'000}};
  const auto checker = embedded_checker(file, {.path = name, .now = now});
  if (!checker) {
    return text;
  }
  const auto fixed = checker->fix(file, Safety::safe);
  if (!fixed) {
    return text;
  }
  return encode(fixed->source);
}

}  // namespace cronlint::test
