#include "linter/docker/wildcards.hpp"

#include "core/text/utf8.hpp"

namespace cronlint::docker {
namespace {

/// The offsets at which a step can end, given those at which it can begin.
std::vector<bool> ends_of_step(const WildcardStep& step, std::string_view text,
                               const std::vector<bool>& begins) {
  using Type = WildcardStep::Type;
  std::vector<bool> ends(begins.size());
  if (step.type == Type::run || step.type == Type::folders) {
    ends = begins;
  }
  bool has_begun = false;
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    has_begun = has_begun || begins[offset];
    const bool fits = step.bytes[static_cast<unsigned char>(text[offset])];
    bool advances = begins[offset] && fits;
    std::size_t size = 1;
    if (step.type == Type::run) {
      advances = ends[offset] && fits;
    } else if (step.type == Type::folders) {
      advances = has_begun && text[offset] == '/';
    } else if (step.type == Type::character) {
      size = character_at(text, offset).size;
    }
    if (advances) {
      ends[offset + size] = true;
    }
  }
  return ends;
}

}  // namespace

WildcardStep literal_step(char byte) {
  WildcardStep step;
  step.bytes.set(static_cast<unsigned char>(byte));
  return step;
}

std::vector<bool> matching_prefixes(const WildcardPattern& pattern, std::string_view text) {
  std::vector<bool> ends(text.size() + 1);
  ends[0] = true;
  for (const WildcardStep& step : pattern) {
    ends = ends_of_step(step, text, ends);
  }
  return ends;
}

}  // namespace cronlint::docker
