#include "linter/installs/image_copy.hpp"

#include <algorithm>

#include "core/crontab/placeholders.hpp"
#include "core/crontab/places.hpp"
#include "linter/docker/docker_ignore.hpp"
#include "linter/follow/file_modes.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

class ImageCopy {
 public:
  ImageCopy(const CopyInstruction& copy, const MachineFiles& source, Machine& machine,
            Following& following)
      : copy_(copy),
        source_(source),
        machine_(machine),
        following_(following),
        cause_{&copy.dockerfile, copy.instruction.keyword_span, "copies"},
        mode_(copy.flag("--chmod")),
        owner_(copy.flag("--chown")) {}

  void follow() {
    std::vector<MappedText> words = copy_.expander.words(copy_.instruction);
    if (words.size() < 2) {
      return;
    }
    const MappedText target = std::move(words.back());
    words.pop_back();
    target_ =
        resolve_path(target.text.starts_with(opaque_byte) ? "/" : machine_.folder, target.text);
    target_cause_ = ShellValue::of(target, &copy_.dockerfile).cause();
    constexpr WordList usual_folders =
        "/ /etc /tmp /root /opt /srv /home /usr/bin /usr/local/bin /bin";
    is_into_folder_ = target.text.ends_with('/') || words.size() > 1 ||
                      usual_folders.has(target_) || target_ == machine_.folder ||
                      place_of(target_ + "/file") || machine_.files.is_folder(target_);
    std::size_t documents = 0;
    for (const MappedText& word : words) {
      following_.spend(1);
      if (word.text.starts_with("<<") && documents < copy_.instruction.here_documents.size()) {
        write_here_document(copy_.instruction.here_documents[documents++]);
      } else {
        copy_source(word.text);
      }
    }
  }

 private:
  void adjust(FileAccess& access) const {
    if (mode_) {
      access.mode = changed_mode(access.mode, *mode_);
    }
    access.owner = owner_in(owner_.value_or("root"));
  }

  [[nodiscard]] std::string target_for(std::string_view name) const {
    return is_into_folder_ ? join_path(target_, name) : target_;
  }

  void write_here_document(const docker::HereDocument& document) {
    Content::Printed printed{
        ShellValue::of(copy_.expander.here_document(copy_.dockerfile.text, document),
                       &copy_.dockerfile),
        cause_, document.body};
    MachineFile file{.content = following_.checkout.contents().add({std::move(printed)}),
                     .access = {0644},
                     .writer = target_cause_};
    adjust(file.access);
    machine_.files.put(target_for(document.name), std::move(file));
  }

  void copy_source(const std::string& word) {
    const std::vector<std::string> matches =
        has_placeholder(word) ? std::vector<std::string>{} : source_.match(word);
    const bool is_pattern = word.find_first_of("*?[") != std::string::npos;
    if (matches.empty() && !is_pattern) {
      // It is downloaded, or generated before the build.
      machine_.files.put(target_for(base_name(word)),
                         MachineFile{.content = following_.checkout.contents().unknown()});
    }
    is_into_folder_ = is_into_folder_ || matches.size() > 1;
    for (const std::string& path : matches) {
      const bool is_file = source_.find(path).has_value();
      const std::string to = is_file ? target_for(base_name(path)) : target_;
      following_.spend(
          machine_.files.copy(source_, path, to, [&](FileAccess& access) { adjust(access); }));
      // A symbolic mode cannot be applied to files that nobody has looked at.
      if (!is_file && mode_ && !changed_mode(std::nullopt, *mode_)) {
        machine_.files.forget_access(to);
      }
    }
  }

  const CopyInstruction& copy_;
  const MachineFiles& source_;
  Machine& machine_;
  Following& following_;
  Cause cause_;
  std::optional<std::string> mode_;
  std::optional<std::string> owner_;
  std::string target_;
  Cause target_cause_;
  bool is_into_folder_ = false;
};

}  // namespace

std::vector<std::string> CopyInstruction::flags(std::string_view name) const {
  std::vector<std::string> values;
  for (const MappedText& written : instruction.flags) {
    if (written.text.starts_with(name) && byte_at(written.text, name.size()) == '=') {
      values.push_back(expander.word(written).text.substr(name.size() + 1));
    }
  }
  return values;
}

std::optional<std::string> CopyInstruction::flag(std::string_view name) const {
  std::vector<std::string> values = flags(name);
  return values.empty() ? std::nullopt : std::optional{std::move(values.back())};
}

MachineFiles files_of_context(CopiedFolder context, const CopyInstruction& copy,
                              const FileTree& repository) {
  context.cause = {&copy.dockerfile, copy.instruction.keyword_span, "copies"};
  if (const std::vector<std::string> patterns = copy.flags("--exclude"); !patterns.empty()) {
    // A pattern counts from the folder that is copied, which may be any.
    const auto excluded =
        std::make_shared<const docker::DockerIgnore>("**/" + join(patterns, "\n**/"));
    context.excludes = [excluded, ignores = context.excludes,
                        top = context.path](const std::string& path) {
      return excluded->excludes(path_below(top, path).value_or("")) || (ignores && ignores(path));
    };
  }
  MachineFiles files(repository);
  files.put("/", std::move(context));
  return files;
}

void follow_copy_instruction(const CopyInstruction& copy, const MachineFiles& source,
                             Machine& machine, Following& following) {
  ImageCopy(copy, source, machine, following).follow();
}

}  // namespace cronlint
