#include "linter/follow/word_expansion.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fnmatch.h>

#include "core/limits.hpp"
#include "core/shell/unquote.hpp"

namespace cronlint {
namespace {

/// Copying a value costs one step for so many bytes.
constexpr std::size_t bytes_per_step = 16;

/// `${NAME%pattern}`, `${NAME##pattern}` and their like.
ShellValue without_match(const ShellValue& value, std::string_view operation,
                         const std::string& pattern) {
  const std::string& text = value.symbol;
  const bool is_suffix = operation.front() == '%';
  for (std::size_t step = 0; step <= text.size(); ++step) {
    const std::size_t size = operation.size() == 2 ? text.size() - step : step;
    const Span cut = is_suffix ? Span{text.size() - size, text.size()} : Span{0, size};
    const Span kept = is_suffix ? Span{0, cut.begin} : Span{cut.end, text.size()};
    if (fnmatch(pattern.c_str(), std::string(cut.of(text)).c_str(), 0) != 0) {
      continue;
    }
    if (value.is_known()) {
      return value.part(kept);
    }
    return ShellValue::of_symbol(std::string(kept.of(text)), value.cause());
  }
  return value;
}

class WordExpander {
 public:
  WordExpander(Follower& follower, const Follower::Script& script)
      : follower_(follower), script_(script), text_(script->text()) {}

  /// Without splitting.
  ShellValue expand(Span word, shell::Enclosure enclosure) {
    ShellValue value = empty_at(word);
    shell::for_each_part(text_, script_->syntax, word, enclosure,
                         [&](const shell::WordPart& part) { add_part(value, part); });
    return value;
  }

  void expand_to_fields(Span word, std::vector<ShellValue>& fields) {
    if (is_one_of(word.of(text_), {"\"$@\"", "$@", "\"${@}\""}) && follower_.arguments &&
        !follower_.arguments->empty()) {
      follower_.following.spend(follower_.arguments->size());
      fields.insert(fields.end(), follower_.arguments->begin() + 1, follower_.arguments->end());
      return;
    }
    if (add_array_elements(word.of(text_), fields)) {
      return;
    }
    Field field{empty_at(word)};
    field.is_kept = word.of(text_).find_first_of("\"'") != std::string_view::npos;
    shell::for_each_part(
        text_, script_->syntax, word, shell::Enclosure::nothing, [&](const shell::WordPart& part) {
          if (part.type == shell::WordPart::Type::expansion && !part.is_quoted) {
            add_split(field, expansion_at(part), part.span, fields);
            return;
          }
          add_part(field.value, part);
          field.is_pattern =
              field.is_pattern || (!part.is_quoted && has_wildcard(part.span.of(text_)));
        });
    if (!add_alternatives(field, fields)) {
      finish(field, word, fields);
    }
  }

 private:
  struct Field {
    ShellValue value;
    /// It has quotes, and so counts though it be empty.
    bool is_kept = false;
    bool is_pattern = false;
  };

  static bool has_wildcard(std::string_view text) {
    return text.find_first_of("*?") != std::string_view::npos;
  }

  [[nodiscard]] ShellValue empty_at(Span span) const {
    ShellValue value{.file = script_->source.file};
    value.mapped.map.add_from(script_->source.mapped.map, {span.begin, span.begin});
    return value;
  }

  void append(ShellValue& value, const ShellValue& more, Span span) const {
    follower_.following.spend(more.weight());
    if (!follower_.following.has_given_up()) {
      value.append(more, script_->cause(span).span);
    }
  }

  void add_part(ShellValue& value, const shell::WordPart& part) {
    const std::string_view written = part.span.of(text_);
    if (part.type == shell::WordPart::Type::expansion) {
      append(value, expansion_at(part), part.span);
      return;
    }
    follower_.following.spend(1 + written.size() / (4 * bytes_per_step));
    if (part.type == shell::WordPart::Type::text) {
      value.mapped.text += written;
      value.mapped.map.add_from(script_->source.mapped.map, part.span, part.quoting);
      value.symbol += written;
    } else if (written != "\\\n") {
      value.mapped.put(written.substr(1), script_->cause(part.span).span, part.quoting);
      value.symbol += written.substr(1);
    }
  }

  void add_split(Field& field, const ShellValue& value, Span span,
                 std::vector<ShellValue>& fields) {
    const std::string& text = value.text();
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
      end = std::min(text.find_first_of(" \t\n", begin), text.size());
      append(field.value, end - begin == text.size() ? value : value.part({begin, end}), span);
      field.is_pattern = field.is_pattern || has_wildcard(Span{begin, end}.of(text));
      if (end < text.size()) {
        finish(field, span, fields);
        field = {empty_at(span)};
      }
    }
  }

  /// For `"${NAME[@]}"`. False for any other word, and for an unknown array.
  bool add_array_elements(std::string_view word, std::vector<ShellValue>& fields) const {
    constexpr std::string_view opener = "\"${";
    constexpr std::string_view closer = "[@]}\"";
    if (!word.starts_with(opener) || !word.ends_with(closer)) {
      return false;
    }
    const std::string name(Span{opener.size(), word.size() - closer.size()}.of(word));
    auto elements = follower_.variables.find_array(name);
    if (!elements) {
      return false;
    }
    for (ShellValue& element : *elements) {
      follower_.following.spend(element.weight());
      fields.push_back(std::move(element));
    }
    return true;
  }

  /// Bash makes two words of `app{.tmp,}`. False if the field has no such list.
  bool add_alternatives(const Field& field, std::vector<ShellValue>& fields) const {
    const std::string& text = field.value.text();
    const std::size_t open = text.find('{');
    const std::size_t close = text.find('}', open);
    if (field.is_kept || field.is_pattern || !field.value.is_known() ||
        close == std::string::npos || text.find(',', open) > close) {
      return false;
    }
    for (std::size_t begin = open + 1, end = 0; begin <= close; begin = end + 1) {
      end = std::min(text.find(',', begin), close);
      ShellValue& word = fields.emplace_back(field.value.part({0, open}));
      follower_.following.spend(field.value.weight());
      word.append(field.value.part({begin, end}), {});
      word.append(field.value.part({close + 1, text.size()}), {});
      if (follower_.following.has_given_up()) {
        break;
      }
    }
    return true;
  }

  void finish(Field& field, Span word, std::vector<ShellValue>& fields) const {
    const Cause cause = script_->cause(word);
    if (!field.is_pattern) {
      if (field.is_kept || !field.value.text().empty()) {
        fields.push_back(std::move(field.value));
      }
      return;
    }
    // A bare star is the names of whatever files there are, unless it is meant for `echo`.
    const bool names_files = contains(field.value.text(), '.') ||
                             byte_at(field.value.text(), 0) == '/' || !field.value.is_known() ||
                             is_letter(field.value.text().front());
    std::vector<std::string> matches;
    if (names_files) {
      matches = follower_.machine.files.match(follower_.path_of(field.value.symbol));
    }
    follower_.following.spend(matches.size());
    for (std::string& match : matches) {
      fields.push_back(ShellValue::of_symbol(std::move(match), cause));
    }
    if (matches.empty()) {
      fields.push_back(
          ShellValue::of_symbol(field.value.symbol + unknown_symbol("pattern"), cause));
    }
  }

  ShellValue expansion_at(const shell::WordPart& part) {
    const std::string_view written = part.span.of(text_);
    if (written.starts_with("$(") || written.starts_with('`')) {
      return follower_.follow_substitution(script_, part.span);
    }
    if (written.starts_with("<(")) {
      return follower_.follow_process(script_, part.span);
    }
    const bool has_braces = written.starts_with("${") && written.ends_with('}');
    if (!has_braces) {
      return variable(written.substr(1), part.span);
    }
    const Span inside{part.span.begin + 2, part.span.end - 1};
    if (inside.of(text_) == "BASH_SOURCE[0]") {
      return variable("0", part.span);
    }
    const Span name{inside.begin, skip(text_.substr(0, inside.end), inside.begin, is_identifier)};
    if (name.empty()) {
      return unknown_at(part.span);
    }
    return modified_variable(name, {name.end, inside.end}, part);
  }

  ShellValue modified_variable(Span name, Span modifier, const shell::WordPart& part) {
    ShellValue value = variable(name.of(text_), part.span);
    if (modifier.empty()) {
      return value;
    }
    const std::string_view written = modifier.of(text_);
    const bool is_doubled = written.starts_with("%%") || written.starts_with("##");
    const std::string_view operation =
        written.substr(0, is_doubled || written.front() == ':' ? 2 : 1);
    const Span operand{modifier.begin + operation.size(), modifier.end};
    const auto enclosure =
        part.is_quoted ? shell::Enclosure::double_quotes : shell::Enclosure::nothing;
    if (operation.back() == '?') {
      return value;
    }
    if (contains("-=", operation.back())) {
      const bool is_set = find(name.of(text_)) != nullptr && !value.text().empty() &&
                          !consists_of(value.text(), [](char byte) { return byte == opaque_byte; });
      // An empty default says only that the variable may be unset.
      if (is_set || operand.empty()) {
        return value;
      }
      ShellValue fallback = expand(operand, enclosure);
      if (operation.back() == '=') {
        follower_.variables.set(std::string(name.of(text_)), fallback);
      }
      return fallback;
    }
    if (operation == ":+" && value.is_known() && !value.text().empty()) {
      return expand(operand, enclosure);
    }
    constexpr std::size_t longest_matched = 256;
    if (contains("%#", operation.front()) && value.symbol.size() <= longest_matched) {
      const ShellValue pattern = expand(operand, shell::Enclosure::nothing);
      if (pattern.is_known() && (value.is_known() || operation.front() == '%')) {
        follower_.following.spend(value.symbol.size());
        return without_match(value, operation, pattern.text());
      }
    }
    return unknown_at(part.span);
  }

  [[nodiscard]] const ShellValue* find(std::string_view name) const {
    if (name == "BASH_SOURCE") {
      name = "0";
    }
    if (!consists_of(name, is_digit)) {
      return follower_.variables.find(name);
    }
    const auto index = static_cast<std::size_t>(parse_digits(name));
    const auto& arguments = follower_.arguments;
    return arguments && index < arguments->size() ? &(*arguments)[index] : nullptr;
  }

  [[nodiscard]] ShellValue variable(std::string_view name, Span span) const {
    const Cause cause = script_->cause(span);
    if (name == "PWD") {
      return ShellValue::of_symbol(follower_.folder, cause);
    }
    const ShellValue* value = find(name);
    if (value == nullptr) {
      return consists_of(name, is_identifier) || name == "$" ? ShellValue::unknown(name, cause)
                                                             : unknown_at(span);
    }
    // A message should quote a wholly unknown value by the name that it has here.
    const auto is_unknown = [](char byte) { return byte == opaque_byte; };
    return consists_of(value->text(), is_unknown) ? ShellValue::of_symbol(value->symbol, cause)
                                                  : *value;
  }

  [[nodiscard]] ShellValue unknown_at(Span span) const {
    const Cause cause = script_->cause(span);
    return ShellValue::unknown(fmt::format("at {}", cause.span.begin), cause);
  }

  Follower& follower_;
  const Follower::Script& script_;
  std::string_view text_;
};

}  // namespace

ShellValue expand_word(Follower& follower, const Follower::Script& script, Span word) {
  return WordExpander(follower, script).expand(word, shell::Enclosure::nothing);
}

std::vector<ShellValue> expand_words(Follower& follower, const Follower::Script& script,
                                     std::span<const Span> words) {
  WordExpander expander(follower, script);
  std::vector<ShellValue> fields;
  constexpr WordList declarations = "export local readonly declare typeset";
  const bool declares = !words.empty() && declarations.has(words.front().of(script->text()));
  for (const Span word : words) {
    if (declares && shell::is_assignment(word.of(script->text()))) {
      fields.push_back(expander.expand(word, shell::Enclosure::nothing));
    } else {
      expander.expand_to_fields(word, fields);
    }
  }
  return fields;
}

ShellValue expand_here_document(Follower& follower, const Follower::Script& script,
                                const shell::HereDocument& document) {
  const ShellValue whole =
      document.is_literal
          ? script->source.part(*document.body)
          : WordExpander(follower, script).expand(*document.body, shell::Enclosure::here_document);
  const std::string& text = whole.text();
  follower.following.spend(text.size() / (4 * bytes_per_step));
  MappedText body;
  body.append(whole.mapped, {0, 0});
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end) {
    end = std::min(text.find('\n', begin), text.size() - 1) + 1;
    if (document.strips_tabs) {
      begin = skip(text, begin, [](char byte) { return byte == '\t'; });
    }
    // A script with CRLF is taken as it was meant.
    const bool has_return = Span{begin, end}.of(text).ends_with("\r\n");
    body.append(whole.mapped, {begin, has_return ? end - 2 : end});
    if (has_return) {
      body.append(whole.mapped, {end - 1, end});
    }
  }
  return ShellValue::of(std::move(body), whole.file);
}

void end_line(ShellValue& value) {
  const std::size_t size = value.text().size();
  const std::size_t end = value.mapped.map.to_origin(Span{size, size}).end;
  value.append(ShellValue::implied("\n", {value.file, {end, end}}), {});
}

ShellValue value_of_output(const Content* output, const Cause& cause, Following& following) {
  const std::string name = fmt::format("at {}", cause.span.begin);
  const auto versions = list_versions(output);
  following.spend(versions.front().size());
  ShellValue value = ShellValue::implied("", cause);
  for (const ContentPart& part : versions.front()) {
    const auto* printed = std::get_if<Content::Printed>(&part.content->node);
    if (printed == nullptr) {
      value.append(ShellValue::unknown(name, cause), cause.span);
      end_line(value);
      continue;
    }
    following.spend(printed->value.weight());
    // Of "$(a || echo b)", nobody knows which part is printed.
    const bool is_doubtful = versions.size() > 1 || part.edits->changes_lines() ||
                             part.edits->is_filtered ||
                             (printed->branch != 0 && printed->branch != following.branch);
    if (is_doubtful || following.has_given_up()) {
      return ShellValue::unknown(name, cause);
    }
    value.append(printed->value, cause.span);
  }
  return value.part({0, value.text().find_last_not_of('\n') + 1});
}

}  // namespace cronlint
