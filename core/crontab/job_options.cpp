#include "core/crontab/job_options.hpp"

#include "core/crontab/placeholders.hpp"
#include "core/crontab/words.hpp"
#include "core/dialect/macros.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

/// Takes "10m" and "1d", and refuses "0m", "30s" and "1h30m".
bool is_option_interval(std::string_view text) {
  if (has_placeholder(text)) {
    return true;
  }
  const std::size_t digits = skip(text, 0, is_digit);
  return digits > 0 && parse_digits(text.substr(0, digits)) > 0 &&
         is_one_of(text.substr(digits), {"m", "h", "d", "w"});
}

class JobOptionReader {
 public:
  JobOptionReader(std::string_view text, bool has_macro) : text_(text), has_macro_(has_macro) {}

  JobOptions read(Span rest) {
    options_.span = {rest.begin, rest.begin};
    for (Span word = first_word(text_, rest); is_job_option(word.of(text_)) && !has_all_three();
         word = first_word(text_, {word.end, rest.end})) {
      if (options_.span.empty()) {
        options_.span.begin = word.begin;
      }
      options_.span.end = word.end;
      read_option(word);
    }
    return options_;
  }

 private:
  /// The daemon then looks no further, and the next word is the shell's.
  [[nodiscard]] bool has_all_three() const {
    return options_.id && (options_.frequency || has_macro_) && !options_.awaited.empty();
  }

  void require(bool condition, Span span, std::string_view message) {
    if (!condition && !options_.fault) {
      options_.fault = {span, message};
    }
  }

  void read_option(Span word) {
    const std::string_view written = word.of(text_);
    const Span value{word.begin + written.find('=') + 1, word.end};
    if (written.starts_with("ID=")) {
      require(!options_.id, word, "'ID=' is given twice");
      options_.id = value;
    } else if (written.starts_with("FREQ=")) {
      require(!has_macro_, word, "'FREQ=' cannot follow a macro");
      require(!options_.frequency, word, "'FREQ=' is given twice");
      options_.frequency = before_delay(value);
      require_interval(*options_.frequency);
    } else {
      require(options_.awaited.empty(), word, "'AFTER=' is given twice");
      std::size_t begin = value.begin;
      for (const std::string_view item : split(value.of(text_), ',')) {
        options_.awaited.push_back(before_delay({begin, begin + item.size()}));
        begin += item.size() + 1;
      }
    }
  }

  /// Checks the "10m" of "1d/10m" or "job/10m", and returns what stands before the slash.
  Span before_delay(Span value) {
    const std::size_t slash = value.of(text_).find('/');
    if (slash == std::string_view::npos) {
      return value;
    }
    require_interval({value.begin + slash + 1, value.end});
    return {value.begin, value.begin + slash};
  }

  void require_interval(Span span) {
    require(is_option_interval(span.of(text_)), span,
            "expected a number above 0 and one of m, h, d and w, such as 10m");
  }

  std::string_view text_;
  bool has_macro_;
  JobOptions options_;
};

}  // namespace

bool is_job_option(std::string_view word) {
  return word.starts_with("ID=") || word.starts_with("FREQ=") || word.starts_with("AFTER=");
}

JobOptions read_job_options(std::string_view text, Span schedule_word, Span rest,
                            const Dialect& dialect) {
  JobOptions options = JobOptionReader(text, schedule_word.of(text).starts_with('@')).read(rest);
  const bool is_named = options.id && !options.id->empty();
  // A template may yet put the name there.
  const bool may_be_named =
      first_word(text, {options.span.end, rest.end}).of(text).starts_with(opaque_byte);
  if (options.fault || is_named || may_be_named) {
    return options;
  }
  const UntimedMacro* macro = find_untimed_macro(schedule_word.of(text), dialect);
  if (macro != nullptr && macro->needs_id) {
    options.fault = {schedule_word, "this macro needs 'ID=name' before the command"};
  } else if (options.frequency) {
    options.fault = {options.span, "'FREQ=' needs 'ID=name' beside it"};
  }
  return options;
}

}  // namespace cronlint
