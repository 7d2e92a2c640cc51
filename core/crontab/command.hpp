#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/dialect/dialect.hpp"
#include "core/text/span.hpp"

namespace cronlint {

/// A job's command after the daemon has taken out its own escapes, and the way back to the file.
/// It is not cut at `%`: `percents` says where the daemon would.
class Command {
 public:
  /// Storage is used again, and the text stays valid until the next call.
  void assign(std::string_view source, Span span, const std::vector<Span>& continuations,
              const CommandBehaviour& behaviour);

  [[nodiscard]] std::string_view text() const { return gaps_.empty() ? written_ : rewritten_; }
  /// Offsets in `text()` of the `%` signs that mean something to the daemon.
  [[nodiscard]] const std::vector<std::size_t>& percents() const { return percents_; }
  [[nodiscard]] Span to_source(Span span) const;
  /// From an offset in the file, within the command, to one in `text()`.
  [[nodiscard]] std::size_t from_source(std::size_t offset) const;

 private:
  /// From `offset` in the text on, the source is `removed` bytes ahead.
  struct Gap {
    std::size_t offset;
    std::size_t removed;
  };

  [[nodiscard]] std::size_t to_source(std::size_t offset) const;

  std::size_t origin_ = 0;
  std::string_view written_;
  std::string rewritten_;
  std::vector<Gap> gaps_;
  std::vector<std::size_t> percents_;
};

}  // namespace cronlint
