#include "linter/machine/shell_value.hpp"

#include <algorithm>

#include "core/crontab/placeholders.hpp"

namespace cronlint {
namespace {

std::optional<std::string> refuse_every_edit(std::string_view /*text*/) {
  return std::nullopt;
}

}  // namespace

std::string text_of_symbol(std::string_view symbol) {
  std::string text;
  bool is_in_name = false;
  for (const char byte : symbol) {
    if (!is_in_name) {
      text += byte;
    }
    if (byte == opaque_byte) {
      is_in_name = !is_in_name;
    }
  }
  return text;
}

std::string unknown_symbol(std::string_view name) {
  return opaque_byte + std::string(name) + opaque_byte;
}

ShellValue ShellValue::of(MappedText mapped, const RepositoryFile* file) {
  std::string symbol = mapped.text;
  return {std::move(mapped), file, std::move(symbol)};
}

ShellValue ShellValue::implied(std::string_view text, const Cause& cause) {
  ShellValue value{.file = cause.file, .symbol = std::string(text)};
  value.mapped.put(text, cause.span, refuse_every_edit);
  return value;
}

ShellValue ShellValue::unknown(std::string_view name, const Cause& cause) {
  return of_symbol(unknown_symbol(name), cause);
}

ShellValue ShellValue::of_symbol(std::string symbol, const Cause& cause) {
  if (!has_placeholder(symbol)) {
    return implied(symbol, cause);
  }
  // With one byte for each written one, a message can quote the value as the file has it.
  constexpr std::size_t longest_quoted = 200;
  const std::size_t size = std::clamp<std::size_t>(cause.span.size(), 1, longest_quoted);
  const Span quoted{cause.span.begin, std::min(cause.span.begin + size, cause.span.end)};
  ShellValue value = implied(std::string(size, opaque_byte), {cause.file, quoted});
  value.symbol = std::move(symbol);
  return value;
}

bool ShellValue::is_known() const {
  return !has_placeholder(mapped.text);
}

Cause ShellValue::cause() const {
  return {file, mapped.map.to_origin(Span{0, mapped.text.size()})};
}

ShellValue ShellValue::part(Span span) const {
  MappedText taken;
  taken.append(mapped, span);
  ShellValue value = of(std::move(taken), file);
  // The symbol can follow where only known text is cut off.
  const std::string_view head = std::string_view(text()).substr(0, span.begin);
  const std::string_view tail = std::string_view(text()).substr(span.end);
  const bool is_cut_known = !has_placeholder(head) && !has_placeholder(tail);
  if (is_cut_known && head.size() + tail.size() <= symbol.size()) {
    value.symbol = Span{head.size(), symbol.size() - tail.size()}.of(symbol);
  }
  return value;
}

void ShellValue::append(const ShellValue& more, Span here) {
  symbol += more.symbol;
  if (more.file == file) {
    mapped.append(more.mapped, {0, more.text().size()});
  } else {
    mapped.put(more.text(), here, refuse_every_edit);
  }
}

}  // namespace cronlint
