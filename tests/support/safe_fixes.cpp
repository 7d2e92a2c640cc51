#include "tests/support/safe_fixes.hpp"

#include "linter/sources/checker.hpp"
#include "linter/sources/embedded_sources.hpp"

namespace cronlint::test {

std::string with_safe_fixes(const std::string& name, const std::string& text) {
  const SourceText file = decode(text);
  const Source* source = find_source(type_by_name(name), file, {});
  if (source == nullptr) {
    return text;
  }
  const std::chrono::sys_seconds now{std::chrono::seconds{1'800'000'000}};
  const auto fixed = Checker{source, {.path = name, .now = now}}.fix(file, Safety::safe);
  if (!fixed) {
    return text;
  }
  return encode(fixed->source);
}

}  // namespace cronlint::test
