#pragma once

#include <fmt/format.h>

#include "core/text/mixed_encoding.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class WrongEncoding final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "wrong-encoding",
      .family = "file",
      .level = Severity::error,
      .summary = "The file has a byte-order mark, is UTF-16 or UTF-32, or is not text.",
      .explanation =
          "Cron reads bytes. A byte-order mark spoils the first line, even a comment, and wide "
          "text spoils all of them. cronlint checks the rest of such a file as its author sees it, "
          "and the fix saves it as plain UTF-8. Latin-1 and other extensions of ASCII are fine.",
      .bad = {"\xEF\xBB\xBF# Backups\n0 2 * * * /opt/backup\n"},
      .good = {"# Backups\n0 2 * * * /opt/backup\n"},
      .scope = Scope::file,
  };

  void check_file() override {
    const SourceText& source = scan().source;
    if (source.encoding == Encoding::binary && mixes_encodings(source.text)) {
      report(
          {},
          "the file is partly UTF-16 or UTF-32 and partly plain text, and is not checked further")
          .help = "convert the wide part to UTF-8; converting the whole file would garble the rest";
    } else if (source.encoding == Encoding::binary) {
      report({}, "the file is binary data, expected a crontab");
    } else if (source.encoding == Encoding::utf8_marked) {
      report({},
             "the file begins with a byte-order mark (U+FEFF), which cron takes for part of the "
             "first line",
             dialect().file.bad_line)
          .fix = save_as_plain();
    } else if (source.encoding != Encoding::plain) {
      report({}, fmt::format("the file is UTF-{}, expected UTF-8, so none of its jobs runs",
                             source.encoding <= Encoding::utf16_big ? 16 : 32))
          .fix = save_as_plain();
    } else if (const std::size_t offset = source.text.find('\0'); offset != std::string::npos) {
      report({offset, offset + 1}, "NUL byte, expected text; the rest of the line is lost",
             dialect().file.nul_byte);
    }
  }

 private:
  static Fix save_as_plain() {
    return {.title = "save as UTF-8 without a byte-order mark",
            .safety = Safety::safe,
            .reencodes = true};
  }
};

}  // namespace cronlint
