#include <map>

#include "core/text/lines.hpp"
#include "linter/follow/follower.hpp"
#include "linter/installs/followed_machines.hpp"

namespace cronlint {
namespace {

/// The sections whose commands put files on the host.
constexpr WordList installing_sections = "%install %pre %post %posttrans %pretrans";
constexpr WordList other_sections =
    "%description %package %prep %build %check %clean %files %changelog %preun %postun %triggerin "
    "%triggerun %triggerpostun %verifyscript";

/// Turns the installing sections of a spec into one script, with their macros filled in.
class SpecReader {
 public:
  explicit SpecReader(std::string_view text) : text_(text) {}

  MappedText read() {
    const LineSplitter lines(text_);
    bool is_installing = false;
    for (std::size_t offset = 0; offset < text_.size();) {
      const TextLine line = lines.line_from(offset);
      offset = line.ending.end;
      const std::string_view content = line.content.of(text_);
      const std::vector<Span> words = leading_words(content, 3);
      const std::string_view first = words[0].of(content);
      if (installing_sections.has(first) || other_sections.has(first)) {
        // "-p" names another interpreter, such as Lua.
        is_installing = installing_sections.has(first) && !contains(content, " -p");
      } else if (is_one_of(first, {"%define", "%global"})) {
        define(std::string(words[1].of(content)), words[2].of(content));
      } else if (is_installing) {
        add_script_line(line, first);
      } else if (first.ends_with(':')) {
        note_tag(lower_case(first.substr(0, first.size() - 1)), words[1].of(content));
      }
    }
    return std::move(script_);
  }

  /// Its script then has the lines of all branches.
  [[nodiscard]] bool has_conditions() const { return has_conditions_; }

 private:
  void define(const std::string& name, std::string_view value) {
    constexpr std::size_t longest_macro = 200;
    macros_[name] = expand(value).text.substr(0, longest_macro);
  }

  void note_tag(const std::string& tag, std::string_view value) {
    if (tag == "name") {
      define("name", value);
    } else if (tag.starts_with("source")) {
      define("SOURCE" + (tag == "source" ? "0" : tag.substr(6)), base_name(value));
    }
  }

  void add_script_line(const TextLine& line, std::string_view first) {
    if (first.starts_with("%if") || is_one_of(first, {"%elif", "%else", "%endif"})) {
      has_conditions_ = true;
    } else {
      MappedText expanded = expand(line.content.of(text_));
      OffsetMap to_file;
      to_file.add(line.content.size(), line.content);
      expanded.map = expanded.map.then(to_file);
      script_.append(expanded, {0, expanded.text.size()});
    }
    script_.put("\n", {line.content.end, line.ending.end});
  }

  [[nodiscard]] MappedText expand(std::string_view line) const {
    MappedText expanded;
    for (std::size_t offset = 0, end = 0; offset < line.size(); offset = end) {
      const bool has_braces = line.substr(offset).starts_with("%{");
      const std::size_t name_begin = offset + (has_braces ? 2 : 1);
      const Span name{name_begin, skip(line, name_begin, is_identifier)};
      const auto macro = line[offset] == '%' ? macros_.find(name.of(line)) : macros_.end();
      if (line.substr(offset).starts_with("%%")) {
        end = offset + 2;
        expanded.put("%", {offset, end});
      } else if (macro != macros_.end() && (!has_braces || byte_at(line, name.end) == '}')) {
        end = name.end + (has_braces ? 1 : 0);
        expanded.put(macro->second, {offset, end});
      } else if (has_braces || (line[offset] == '%' && name.size() > 2)) {
        // A name of one or two letters, as in "date +%F", is no macro.
        end = has_braces ? std::min(line.find('}', offset), line.size() - 1) + 1 : name.end;
        expanded.put(std::string(end - offset, opaque_byte), {offset, end});
      } else {
        end = std::min(line.find('%', offset + 1), line.size());
        expanded.copy(line, {offset, end});
      }
    }
    return expanded;
  }

  std::string_view text_;
  MappedText script_;
  bool has_conditions_ = false;
  std::map<std::string, std::string, std::less<>> macros_{{"buildroot", ""},
                                                          {"_sysconfdir", "/etc"},
                                                          {"_bindir", "/usr/bin"},
                                                          {"_sbindir", "/usr/sbin"},
                                                          {"_datadir", "/usr/share"},
                                                          {"_localstatedir", "/var"},
                                                          {"_var", "/var"},
                                                          {"_prefix", "/usr"},
                                                          {"__install", "install"},
                                                          {"__cat", "cat"},
                                                          {"__cp", "cp"},
                                                          {"__sed", "sed"}};
};

}  // namespace

std::vector<FollowedMachine> follow_rpm_spec(const RepositoryFile& file, Following& following) {
  const std::shared_ptr<Machine> machine = host_with_checkout(file, following);
  machine->system = docker::system_with_package_manager("dnf");
  Follower follower(following, *machine);
  follower.shell = &shell::bash_shell;
  SpecReader reader(file.text);
  const auto script = std::make_shared<const ParsedScript>(ShellValue::of(reader.read(), &file));
  if (reader.has_conditions()) {
    follower.follow_uncertainly([&] { return follower.follow(script); });
  } else {
    follower.follow(script);
  }
  return {{machine, file.path}};
}

}  // namespace cronlint
