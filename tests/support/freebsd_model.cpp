#include "tests/support/freebsd_model.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "tests/support/model_lines.hpp"

namespace cronlint::test {
namespace {

struct FreebsdField {
  int low = 0;
  int high = 0;
  /// Of the values from `low` on, three letters each.
  std::string_view names;
};

constexpr auto freebsd_fields =
    std::to_array<FreebsdField>({{0, 59},
                                 {0, 23},
                                 {1, 31},
                                 {1, 12, "janfebmaraprmayjunjulaugsepoctnovdec"},
                                 {0, 7, "sunmontuewedthufrisat"}});

class FreebsdLoader {
 public:
  FreebsdLoader(std::string_view bytes, const Dialect& daemon, Kind kind,
                const HostAccounts& accounts)
      : bytes_(bytes), daemon_(daemon), kind_(kind), accounts_(accounts) {}

  std::vector<LoadedJob> load() {
    std::vector<LoadedJob> jobs;
    while (skip_comments()) {
      const std::size_t begin = offset_;
      const std::string_view line = take_until("\n");
      if (offset_ == bytes_.size()) {
        break;  // A last line without a newline is lost.
      }
      // What the daemon picks from the remains of a refused job, as "--x=1" from
      // "0 1 * * Tues a --x=1", is as misread as a job from there. So it need not stay.
      LoadedVariables misread;
      const bool is_meant = is_one_of(text_before(begin), {"", "export"});
      if (load_vixie_variable(line.substr(0, bsd_buffer_size), daemon_,
                              is_meant ? variables_ : misread)) {
        ++offset_;
        continue;
      }
      offset_ = begin;
      if (auto job = take_job()) {
        if (!text_before(begin).empty()) {
          job->is_read_as_written = false;  // "0, 30 2 * * *" runs as "30 2 * * *".
        }
        jobs.push_back(*job);
      }
      // The byte that ends a job, or that shows an error, is used up.
      ++offset_;
    }
    return jobs;
  }

 private:
  [[nodiscard]] bool is_macos() const { return daemon_.name == "macos"; }
  [[nodiscard]] char next_byte() const { return byte_at(bytes_, offset_); }

  /// What stands before an offset on its line, without blanks or a byte-order mark around it.
  [[nodiscard]] std::string_view text_before(std::size_t offset) const {
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    std::string_view before = bytes_.substr(0, offset);
    before.remove_prefix(before.rfind('\n') + 1);
    if (before.starts_with(mark)) {
      before.remove_prefix(mark.size());
    }
    return trim(before);
  }

  void skip_blanks() { offset_ = skip(bytes_, offset_, is_blank); }

  /// Returns false at the end of the file.
  bool skip_comments() {
    for (skip_blanks(); offset_ < bytes_.size(); skip_blanks()) {
      if (!contains("#\n", next_byte())) {
        return true;
      }
      offset_ = std::min(bytes_.find('\n', offset_), bytes_.size()) + 1;
    }
    return false;
  }

  bool take_byte(char byte) {
    if (next_byte() != byte) {
      return false;
    }
    ++offset_;
    return true;
  }

  template <typename Predicate>
  std::string_view take_while(Predicate in_class) {
    const std::size_t begin = offset_;
    offset_ = skip(bytes_, begin, in_class);
    return Span{begin, offset_}.of(bytes_);
  }

  /// A NUL also ends the text, since the daemon looks each byte up with `strchr`.
  std::string_view take_until(std::string_view ends) {
    return take_while([ends](char byte) { return byte != '\0' && !contains(ends, byte); });
  }

  std::optional<int> take_value(const FreebsdField& field) {
    const std::string_view word = take_while(is_alphanumeric);
    if (consists_of(word, is_digit)) {
      return parse_digits(word);
    }
    for (std::size_t index = 0; index * 3 < field.names.size(); ++index) {
      if (equal_ignoring_case(word, field.names.substr(index * 3, 3))) {
        return field.low + static_cast<int>(index);
      }
    }
    return std::nullopt;
  }

  /// Returns false, with `offset_` where the daemon gives up, if it refuses the item.
  bool skip_item(const FreebsdField& field) {
    std::optional<int> first = field.low;
    std::optional<int> last = field.high;
    if (!take_byte('*')) {
      first = take_value(field);
      if (first && take_byte('-')) {
        last = take_value(field);
      } else if (next_byte() != '/') {
        last = first;
      }
    }
    if (!first || !last) {
      return false;
    }
    int step = 1;
    if (take_byte('/')) {
      step = take_value({}).value_or(0);
    }
    if (step == 0) {
      return false;
    }
    for (int value = *first; value <= *last; value += step) {
      if (value < field.low || value > field.high) {
        return false;
      }
    }
    return true;
  }

  std::optional<LoadedJob> take_fields() {
    const std::size_t begin = offset_;
    for (const FreebsdField& field : freebsd_fields) {
      do {
        if (!skip_item(field)) {
          return std::nullopt;
        }
      } while (take_byte(','));
      take_while([](char byte) { return !contains(" \t\n", byte); });
      skip_blanks();
    }
    std::string_view fields = Span{begin, offset_}.of(bytes_);
    return take_schedule(fields, 5, daemon_).value_or(LoadedJob{.is_read_as_written = false});
  }

  std::optional<LoadedJob> take_macro() {
    std::string_view word = take_until(" \t\n");
    const bool is_interval =
        consists_of(word.substr(1), is_digit) && parse_digits(word.substr(1)) > 0;
    std::optional<LoadedJob> job;
    if (!is_macos() && (is_interval || is_one_of(word, {"@every_minute", "@every_second"}))) {
      job = LoadedJob{.options = std::string(word)};
    } else {
      job = take_schedule(word, 5, daemon_);
    }
    if (job) {
      skip_blanks();
    }
    return job;
  }

  /// The column is `user:group/class`, where macOS knows no class.
  bool take_user(LoadedJob& job) {
    std::string_view name = take_until(" \t");
    job.user = name;
    if (contains(name, '\n')) {
      job.is_read_as_written = false;
    }
    if (offset_ == bytes_.size()) {
      return false;
    }
    if (!is_macos()) {
      name = name.substr(0, name.rfind('/'));
    }
    const std::size_t colon = name.rfind(':');
    const bool is_group_known =
        colon == std::string_view::npos || accounts_.has_group(name.substr(colon + 1));
    job.has_account = accounts_.has_user(name.substr(0, colon)) && is_group_known;
    if (!job.has_account && !is_macos()) {
      return false;
    }
    ++offset_;
    return true;
  }

  bool take_freebsd_options(LoadedJob& job) {
    skip_blanks();
    while (take_byte('-')) {
      const std::string option{'-', next_byte()};
      if (!is_one_of(option, {"-n", "-q"}) || contains(job.options, option)) {
        return false;
      }
      job.options += option;
      ++offset_;
      if (take_while(is_blank).empty() || next_byte() == '\n') {
        return false;
      }
    }
    return true;
  }

  void take_macos_option(LoadedJob& job) {
    const std::size_t begin = offset_;
    if (const std::string_view word = take_until(" \t\n"); word == "@AppleNotOnBattery") {
      job.options += word;
      skip_blanks();
    } else {
      offset_ = begin;
    }
  }

  bool take_rest_of_job(LoadedJob& job) {
    if (kind_ == Kind::system && !take_user(job)) {
      return false;
    }
    if (is_macos()) {
      take_macos_option(job);
    } else if (!take_freebsd_options(job)) {
      return false;
    }
    job.command = take_until("\n").substr(0, bsd_buffer_size);
    job.variables = variables_;
    return offset_ < bytes_.size();
  }

  std::optional<LoadedJob> take_job() {
    std::optional<LoadedJob> job;
    if (next_byte() == '@') {
      job = take_macro();
    } else {
      job = take_fields();
      if (!job) {
        return std::nullopt;  // The rest of the line is read as a new line.
      }
    }
    if (job && take_rest_of_job(*job)) {
      return job;
    }
    take_while([](char byte) { return byte != '\n'; });
    return std::nullopt;
  }

  std::string_view bytes_;
  const Dialect& daemon_;
  Kind kind_;
  const HostAccounts& accounts_;
  std::size_t offset_ = 0;
  LoadedVariables variables_;
};

}  // namespace

std::vector<LoadedJob> load_as_freebsd(std::string_view bytes, const Dialect& daemon, Kind kind,
                                       const HostAccounts& accounts) {
  return FreebsdLoader(bytes, daemon, kind, accounts).load();
}

}  // namespace cronlint::test
