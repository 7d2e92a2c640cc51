#include <array>
#include <map>
#include <memory>
#include <span>

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "linter/report/formats.hpp"
#include "linter/report/json.hpp"

namespace cronlint {
namespace {

/// FNV-1a, which unlike std::hash is the same in every build.
std::uint64_t stable_hash(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : text) {
    hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  }
  return hash;
}

class GitlabReporter final : public JsonArrayReporter {
 public:
  [[nodiscard]] std::string opening() const override { return "["; }
  [[nodiscard]] std::string closing(std::span<const Failure> /*failures*/) const override {
    return "\n]\n";
  }

  /// A fingerprint holds when lines move and when messages are reworded.
  [[nodiscard]] std::string render(const CheckedFile& file) const override {
    constexpr std::array severities{"info", "minor", "major"};
    const std::string_view path = file.name;
    std::map<std::string, int> occurrences;
    return render_each(file, [&](const Diagnostic& diagnostic) {
      const std::size_t line = file.lines.line_of(diagnostic.span.begin);
      const std::string_view content =
          diagnostic.span == Span{} ? "" : trim(file.lines.line(line).of(file.source.text));
      const std::string identity =
          fmt::format("{:016x}{:016x}", stable_hash(fmt::format("{}\n{}", diagnostic.rule, path)),
                      stable_hash(content));
      return Json{{"description", diagnostic.message},
                  {"check_name", diagnostic.rule},
                  {"fingerprint", fmt::format("{}{:x}", identity, occurrences[identity]++)},
                  {"severity", severities.at(static_cast<std::size_t>(diagnostic.severity))},
                  {"location", {{"path", path}, {"lines", {{"begin", line}}}}}};
    });
  }
};

}  // namespace

std::unique_ptr<Reporter> make_gitlab_reporter(const ReportOptions& /*options*/) {
  return std::make_unique<GitlabReporter>();
}

}  // namespace cronlint
