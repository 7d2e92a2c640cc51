#include "linter/follow/checkout.hpp"

#include "core/crontab/placeholders.hpp"
#include "core/limits.hpp"
#include "core/text/encoding.hpp"

namespace cronlint {

ParsedScript::ParsedScript(ShellValue script) : source(std::move(script)) {
  shell::parse_whole_script(source.text(), syntax, structure);
}

Checkout::Checkout(const FileTree& tree, std::optional<RepositoryFile> replacement) : tree_(tree) {
  if (replacement) {
    const std::string path = replacement->path;
    files_[path] = std::make_unique<RepositoryFile>(std::move(*replacement));
  }
}

std::unique_ptr<RepositoryFile> Checkout::load(const std::string& path) const {
  if (tree_.status(path).type != FileStatus::Type::regular) {
    return nullptr;
  }
  auto bytes = tree_.read(path, largest_file + 1);
  if (!bytes || bytes->size() > largest_file) {
    return nullptr;
  }
  SourceText source = decode(std::move(*bytes));
  if (source.encoding == Encoding::binary) {
    return nullptr;
  }
  return std::make_unique<RepositoryFile>(RepositoryFile{path, std::move(source.text)});
}

const RepositoryFile* Checkout::read(const std::string& path) {
  const auto [known, is_new] = files_.try_emplace(path);
  if (is_new) {
    known->second = load(path);
  }
  return known->second.get();
}

const RepositoryFile* Checkout::read_if_about_cron(const std::string& path) {
  if (!files_.contains(path)) {
    std::unique_ptr<RepositoryFile> file = load(path);
    if (file == nullptr || !contains(file->text, "cron")) {
      return nullptr;
    }
    files_[path] = std::move(file);
  }
  const RepositoryFile* file = read(path);
  return file != nullptr && contains(file->text, "cron") ? file : nullptr;
}

const RepositoryFile* Checkout::adopt(const std::string& path, std::string_view text) {
  const auto [known, is_new] = files_.try_emplace(path);
  if (is_new) {
    known->second = std::make_unique<RepositoryFile>(RepositoryFile{path, std::string(text)});
  }
  return known->second != nullptr && known->second->text == text ? known->second.get() : nullptr;
}

std::shared_ptr<const ParsedScript> Checkout::script_of(const RepositoryFile& file) {
  if (const auto known = scripts_.find(&file); known != scripts_.end()) {
    return known->second;
  }
  std::string masked = mask_placeholders(file.text, file.path).text;
  MappedText text;
  text.put(masked.empty() ? file.text : masked, {0, file.text.size()});
  auto script = std::make_shared<const ParsedScript>(ShellValue::of(std::move(text), &file));
  // The syntax of a huge script takes too much memory to keep.
  if (file.text.size() < mebibyte / 4) {
    scripts_[&file] = script;
  }
  return script;
}

}  // namespace cronlint
