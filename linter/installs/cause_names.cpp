#include "linter/installs/cause_names.hpp"

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {

const LineIndex& CauseNames::lines_of(const RepositoryFile& file) {
  return lines_.try_emplace(&file, file.text).first->second;
}

std::string CauseNames::name(const std::string& path) const {
  return printable(path_below(current_folder_, path).value_or(path));
}

std::string CauseNames::name(const Cause& cause) {
  if (cause.file == nullptr) {
    return "a script";
  }
  return fmt::format("{}:{}", name(cause.file->path),
                     lines_of(*cause.file).line_of(cause.span.begin));
}

RelatedSpan CauseNames::locate(const Cause& cause, std::string message) {
  // A place in another file is a run of ASCII within one line.
  const std::string_view text = std::string_view(cause.file->text).substr(0, cause.span.end);
  const auto is_plain = [](char byte) { return is_ascii(byte) && !contains("\r\n", byte); };
  const Span span{cause.span.begin, skip(text, cause.span.begin, is_plain)};
  const Position start = lines_of(*cause.file).position(span.begin, ColumnUnit::character);
  return {span, std::move(message), OtherFile{cause.file->path, start.line, start.column}};
}

}  // namespace cronlint
