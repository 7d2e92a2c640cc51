#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/text/encoding.hpp"
#include "linter/config/config.hpp"
#include "linter/discovery/recognition.hpp"
#include "linter/evidence/evidence.hpp"
#include "rules/machine/host.hpp"

namespace cronlint {

/// A file to check.
struct Target {
  enum class Origin : std::uint8_t {
    standard_input,
    named,
    /// Its content has yet to show that it is a crontab.
    guessed,
    included,
    /// Only its name and mode matter.
    unread,
  };

  /// As reports show it.
  std::string name;
  std::string absolute;
  /// What to open, where that is not `name`: a link's target inside an image.
  std::string resolved;
  Origin origin = Origin::named;
  const Config* config = nullptr;
  const Installation* installation = nullptr;
  /// Piped text that no option gives a name. It is not in the current folder, whatever that is
  /// called.
  bool is_nameless = false;
  /// For one that is guessed.
  Hint hint = Hint::none;
  const Evidence* evidence = nullptr;

  [[nodiscard]] const std::string& location() const { return resolved.empty() ? name : resolved; }
};

/// The target's text; nothing where it turns out to be no crontab.
Result<std::optional<SourceText>, Failure> read_target(const Target& target);

}  // namespace cronlint
