#include "linter/sources/script/commands.hpp"

#include <optional>
#include <utility>

#include "core/limits.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::script {

namespace {

class CommandSplitter {
 public:
  explicit CommandSplitter(std::string_view text) : text_(text) {}

  std::optional<std::vector<Command>> split() {
    for (std::size_t count = 0; skip_blanks() < text_.size(); ++count) {
      if (count == most_words) {
        return std::nullopt;
      }
      const char byte = text_[at_];
      if (byte == '#') {
        at_ = std::min(text_.find('\n', at_), text_.size());
      } else if (byte == '\n') {
        end_line();
      } else if (contains("<>", byte) ||
                 (contains("12&", byte) && byte_at(text_, at_ + 1) == '>')) {
        read_redirection();
      } else if (contains(";&|()", byte)) {
        read_operator();
      } else {
        read_word();
      }
    }
    end_command();
    return std::move(commands_);
  }

 private:
  struct AwaitedInput {
    std::size_t command;
    std::string delimiter;
  };

  std::size_t skip_blanks() {
    while (true) {
      at_ = skip(text_, at_, [](char byte) { return is_blank(byte) || byte == '\r'; });
      if (!take("\\\n") && !take("\\\r\n")) {
        return at_;
      }
    }
  }

  bool take(std::string_view mark) {
    const bool is_there = text_.substr(at_).starts_with(mark);
    at_ += is_there ? mark.size() : 0;
    return is_there;
  }

  /// Where what begins at `offset` ends: one byte, or all up to the end of its quotes or brackets.
  [[nodiscard]] std::size_t end_of_part(std::size_t offset, bool in_quotes,
                                        std::size_t depth) const {
    const char byte = text_[offset];
    const char next = byte_at(text_, offset + 1);
    if (byte == '\\') {
      return std::min(offset + (next == '\r' ? 3 : 2), text_.size());
    }
    if (byte == '\'' && !in_quotes) {
      return std::min(text_.find('\'', offset + 1), text_.size() - 1) + 1;
    }
    const bool opens = byte == '$' && (contains("({", next) || (next == '\'' && !in_quotes));
    const bool nests = byte == '(' && depth > 0 && !in_quotes;
    if ((!opens && !nests && !contains("\"`", byte)) || depth == deepest_nesting) {
      return offset + 1;
    }
    const char opener = opens ? next : byte;
    const char closer = opener == '(' ? ')' : opener == '{' ? '}' : opener;
    for (offset += opens ? 2 : 1; offset < text_.size() && text_[offset] != closer;) {
      offset = end_of_part(offset, opener != '(', depth + 1);
    }
    return std::min(offset + 1, text_.size());
  }

  Span take_word() {
    const std::size_t begin = skip_blanks();
    while (at_ < text_.size() && !contains(" \t\r\n;&|()<>", text_[at_])) {
      at_ = end_of_part(at_, false, 0);
    }
    return {begin, at_};
  }

  void read_word() {
    const Span word = take_word();
    const std::string_view written = word.of(text_);
    if (open_.words.empty() && written == "{") {
      open_group();
    } else if (open_.words.empty() && written == "}") {
      close_group();
    } else if (!open_.words.empty() ||
               !is_one_of(written, {"if", "then", "elif", "else", "do", "!"})) {
      open_.words.push_back(word);
    }
  }

  void read_operator() {
    if (take("((")) {
      at_ = std::min(text_.find_first_of(")\n", at_), text_.size());
      take("))");
    } else if (take("(")) {
      open_group();
    } else if (take(")")) {
      close_group();
    } else {
      open_.is_piped = !take("||") && text_[at_++] == '|';
      end_command();
    }
  }

  void read_redirection() {
    const bool is_of_errors = take("2");
    take("1");
    take("&");
    if (!take("<<<") && take("<<")) {
      open_.strips_tabs = take("-");
      std::string delimiter(take_word().of(text_));
      open_.is_input_literal =
          std::erase_if(delimiter, [](char byte) { return contains("'\"\\", byte); }) > 0;
      awaited_.push_back({commands_.size(), std::move(delimiter)});
      is_used_ = true;
      return;
    }
    const bool appends = take(">>");
    const bool is_output = appends || take(">|") || take(">");
    take("<");
    take("&");
    const Span target = take_word();
    if (is_output && !is_of_errors) {
      open_.output = target;
      open_.appends = appends;
    }
  }

  void open_group() {
    end_command();
    groups_.push_back(ungrouped_.size());
  }

  /// One that was never opened ends a pattern of `case`.
  void close_group() {
    end_command();
    if (groups_.empty()) {
      return;
    }
    for (; ungrouped_.size() > groups_.back(); ungrouped_.pop_back()) {
      commands_[ungrouped_.back()].group_end = commands_.size();
    }
    groups_.pop_back();
    is_used_ = true;
  }

  void end_command() {
    if (std::exchange(is_used_, false) || !open_.words.empty()) {
      open_.line_begin = line_begin_;
      ungrouped_.push_back(commands_.size());
      commands_.push_back(std::move(open_));
    }
    open_ = {};
  }

  void end_line() {
    end_command();
    ++at_;
    for (const auto& [index, delimiter] : std::exchange(awaited_, {})) {
      Command& command = commands_[index];
      for (const std::size_t begin = at_; at_ < text_.size() && !command.input;) {
        const Span line{at_, std::min(text_.find('\n', at_), text_.size())};
        std::string_view written = line.of(text_);
        written.remove_prefix(
            command.strips_tabs ? skip(written, 0, [](char byte) { return byte == '\t'; }) : 0);
        written.remove_suffix(written.ends_with('\r') ? 1 : 0);
        command.input =
            written == delimiter ? std::optional{Span{begin, line.begin}} : std::nullopt;
        at_ = std::min(line.end + 1, text_.size());
      }
    }
    line_begin_ = at_;
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t line_begin_ = 0;
  std::vector<Command> commands_;
  Command open_;
  /// The open command counts, though it may have no words.
  bool is_used_ = false;
  std::vector<AwaitedInput> awaited_;
  /// The commands whose group has not ended, and for each open group how many came before it.
  std::vector<std::size_t> ungrouped_;
  std::vector<std::size_t> groups_;
};

}  // namespace

std::optional<std::vector<Command>> split_commands(std::string_view text) {
  return CommandSplitter(text).split();
}

}  // namespace cronlint::script
