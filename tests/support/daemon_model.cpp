#include "tests/support/daemon_model.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "core/text/lookalike.hpp"
#include "core/time/zone.hpp"
#include "tests/support/freebsd_model.hpp"
#include "tests/support/model_lines.hpp"

namespace cronlint::test {
namespace {

/// The daemons that read a file line by line. Each `load_as` returns false if it refuses the file.
class LineLoader {
 public:
  LineLoader(const Dialect& daemon, Kind kind, const HostAccounts& accounts)
      : daemon_(daemon), kind_(kind), accounts_(accounts) {}

  bool load(std::string_view bytes) {
    if (daemon_.name == "busybox") {
      return load_as_busybox(std::string(bytes));
    }
    if (daemon_.name == "supercronic") {
      return load_as_supercronic(bytes);
    }
    if (daemon_.name == "openbsd") {
      return load_as_openbsd(bytes);
    }
    return load_as_vixie(bytes);
  }

  std::vector<LoadedJob> jobs;

 private:
  bool load_as_vixie(std::string_view bytes) {
    const bool is_debian = daemon_.name == "debian";
    const auto lines = split(bytes, '\n');
    for (const std::string_view& whole : lines) {
      std::string_view line = after_blanks(whole);
      if (line.empty() || line.front() == '#') {
        continue;
      }
      const bool lacks_newline = &whole == &lines.back();
      const bool is_readable = !lacks_newline && !(is_debian && contains(line, '\0'));
      line = line.substr(0, line.find('\0'));
      const bool is_good = is_readable && (load_vixie_variable(line, daemon_, variables_) ||
                                           load_vixie_job(line, is_debian));
      if (!is_good && is_debian) {
        return false;
      }
    }
    return true;
  }

  bool load_as_openbsd(std::string_view bytes) {
    // A last line without a newline is lost.
    for (const std::string_view whole : split(bytes.substr(0, bytes.rfind('\n') + 1), '\n')) {
      // What follows a NUL is read as a line of its own.
      for (std::string_view line : split(whole, '\0')) {
        line = after_blanks(line);
        if (line.starts_with('#')) {
          break;
        }
        const bool is_good =
            line.empty() ||
            load_vixie_variable(line.substr(0, bsd_buffer_size), daemon_, variables_) ||
            load_openbsd_job(line);
        if (!is_good && kind_ == Kind::user) {
          return false;
        }
      }
    }
    return true;
  }

  bool load_as_busybox(std::string bytes) {
    for (std::size_t offset = 0; (offset = bytes.find("\\\n", offset)) != std::string::npos;) {
      bytes.erase(offset, 2);
    }
    for (std::string_view whole : split(bytes, '\n')) {
      whole = after_blanks(whole.substr(0, whole.find('\0')));
      std::string_view line = trim(whole.substr(0, whole.find('#')));
      const std::string_view first = line.substr(0, line.find_first_of(" \t"));
      if (first.starts_with("MAILTO=") || first.starts_with("SHELL=") ||
          first.starts_with("PATH=")) {
        variables_[std::string(first.substr(0, first.find('=')))] =
            first.substr(first.find('=') + 1);
      } else if (auto job = take_schedule(line, 5, daemon_); job && !line.empty()) {
        if (first.starts_with('@')) {
          line = after_blanks(whole.substr(first.size()));  // After a macro, '#' ends nothing.
        }
        add(*job, line);
      }
    }
    return true;
  }

  bool load_as_supercronic(std::string_view bytes) {
    for (std::string_view line : split(bytes, '\n')) {
      if (line.ends_with('\r')) {
        line.remove_suffix(1);
      }
      line = after_blanks(line);
      if (!line.empty() && line.front() != '#' && !load_supercronic_line(line)) {
        return false;
      }
    }
    for (LoadedJob& job : jobs) {
      job.variables = variables_;
    }
    return true;
  }

  void add(LoadedJob job, std::string_view command) {
    job.command = command;
    job.variables = variables_;
    jobs.push_back(std::move(job));
  }

  void take_user(std::string_view& line, LoadedJob& job) const {
    if (kind_ == Kind::system) {
      job.user = take_word(line);
      job.has_account = accounts_.has_user(job.user);
    }
  }

  bool load_vixie_job(std::string_view line, bool is_debian) {
    if (line.starts_with('-') && !is_debian && kind_ == Kind::system) {
      line.remove_prefix(1);
    }
    auto job = take_schedule(line, 5, daemon_);
    if (!job || line.starts_with('*')) {
      return false;
    }
    take_user(line, *job);
    if (is_debian) {
      const bool ends_at_user = kind_ == Kind::system && line.empty();
      if (line.size() > 998 || ends_at_user || !job->has_account) {
        return false;
      }
    } else {
      if (line.starts_with('-')) {
        job->options = take_word(line);
      }
      if (line.empty() || !is_one_of(job->options, {"", "-n"})) {
        return false;
      }
    }
    add(*job, line);
    return true;
  }

  bool load_openbsd_job(std::string_view line) {
    const bool ends_in_blank = is_blank(line.back());
    auto job = take_schedule(line, 5, daemon_);
    if (!job || line.empty() || line.starts_with('*')) {
      return false;
    }
    take_user(line, *job);
    while (line.starts_with('-')) {
      const std::string_view letters = take_word(line).substr(1);
      if (!consists_of(letters, [](char byte) { return contains("nqs", byte); })) {
        return false;
      }
      job->options += letters;
    }
    // A blank must follow a user and an option, though a command need not.
    if (!job->has_account || (line.empty() && !ends_in_blank)) {
      return false;
    }
    add(*job, line.substr(0, bsd_buffer_size));
    return true;
  }

  bool load_supercronic_line(std::string_view line) {
    const std::size_t end = skip(line, 0, [](char byte) { return byte != '=' && !is_space(byte); });
    if (const std::size_t equals = skip(line, end, is_space);
        end > 0 && byte_at(line, equals) == '=') {
      const std::string name(line.substr(0, end));
      const std::string_view written = line.substr(skip(line, equals + 1, is_space));
      const std::string_view value = without_quotes(written);
      variables_[name] = value;
      const bool is_unknown_zone = name == "CRON_TZ" && !value.empty() && !Zone::load(value);
      return !written.empty() && !is_unknown_zone;
    }
    for (const std::size_t count : {7U, 6U, 5U}) {
      std::string_view rest = line;
      if (auto job = take_schedule(rest, count, daemon_); job && !rest.empty()) {
        add(*job, rest);
        return true;
      }
    }
    return false;
  }

  const Dialect& daemon_;
  Kind kind_;
  const HostAccounts& accounts_;
  LoadedVariables variables_;
};

}  // namespace

bool may_be_account_name(std::string_view name) {
  // A name may have any letter, but no character that is invisible or passes for a blank or a sign.
  for (std::size_t offset = 0; offset < name.size(); ++offset) {
    const auto lookalike = lookalike_at(name, offset);
    if (lookalike && !is_letter(lookalike->ascii)) {
      return false;
    }
  }
  // A colon or a newline would end the name in /etc/passwd, and a comma in /etc/group. A slash
  // cannot be in the name of the user's spool file. Nobody can log in with another control
  // character.
  const auto is_allowed = [](char byte) {
    return static_cast<unsigned char>(byte) >= ' ' && !contains(":,/", byte);
  };
  // In /etc/passwd, a line that begins with '-' shuts a user of NIS out.
  return consists_of(name, is_allowed) && !name.starts_with('-');
}

std::optional<std::vector<LoadedJob>> load_crontab(std::string_view bytes, std::string_view daemon,
                                                   Kind kind, const HostAccounts& accounts) {
  const Dialect& dialect = *find_dialect(daemon);
  if (is_one_of(daemon, {"freebsd", "macos"})) {
    return load_as_freebsd(bytes, dialect, kind, accounts);
  }
  LineLoader loader(dialect, kind, accounts);
  if (!loader.load(bytes)) {
    return std::nullopt;
  }
  return std::move(loader.jobs);
}

}  // namespace cronlint::test
