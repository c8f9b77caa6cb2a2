#include "cli/explore/terminal.hpp"

#include <dlfcn.h>
#include <histedit.h>
#include <langinfo.h>
#include <poll.h>
#include <unistd.h>

#include <clocale>
#include <cstdlib>
#include <cwchar>

#include "cli/output.hpp"
#include "cli/process.hpp"
#include "cli/tuning.hpp"

namespace surmise::cli {
namespace {

// Debian's name for it, then that of the original.
void* load_libedit() {
  void* handle = dlopen("libedit.so.2", RTLD_NOW);
  return handle != nullptr ? handle : dlopen("libedit.so.0", RTLD_NOW);
}

struct Library {
  void* handle = load_libedit();
  bool is_whole = handle != nullptr;

  template <typename Function>
  Function find(const char* name) {
    void* address = is_whole ? dlsym(handle, name) : nullptr;
    is_whole = address != nullptr;
    return reinterpret_cast<Function>(address);
  }

  decltype(&el_init) init = find<decltype(init)>("el_init");
  decltype(&el_end) end = find<decltype(end)>("el_end");
  decltype(&el_set) set = find<decltype(set)>("el_set");
  decltype(&el_gets) gets = find<decltype(gets)>("el_gets");
  decltype(&el_line) line = find<decltype(line)>("el_line");
  decltype(&el_insertstr) insert = find<decltype(insert)>("el_insertstr");
  decltype(&el_deletestr) erase = find<decltype(erase)>("el_deletestr");
  decltype(&history_init) start_history = find<decltype(start_history)>("history_init");
  decltype(&history_end) end_history = find<decltype(end_history)>("history_end");
  decltype(&history) on_history = find<decltype(on_history)>("history");
};

// libedit's own reader would not notice a Ctrl-C that another thread caught. Returns 0 at the end.
int read_character(EditLine* /*editor*/, wchar_t* character) {
  std::mbstate_t state{};
  while (!interrupted()) {
    if (pollfd wanted{STDIN_FILENO, POLLIN, 0}; poll(&wanted, 1, 100) <= 0) continue;
    char byte = 0;
    if (read(STDIN_FILENO, &byte, 1) != 1) break;
    const std::size_t length = std::mbrtowc(character, &byte, 1, &state);
    if (length <= 1) return 1;
    if (length == static_cast<std::size_t>(-1)) state = {};
  }
  return 0;
}

class Libedit final : public Terminal {
 public:
  Libedit(const Library& library, std::string prompt, Completer completer)
      : library_(library), prompt_(std::move(prompt)), completer_(std::move(completer)) {
    // Names are UTF-8 whatever the locale says.
    if (std::setlocale(LC_CTYPE, "") == nullptr || std::string_view(nl_langinfo(CODESET)) != "UTF-8")
      std::setlocale(LC_CTYPE, "C.UTF-8");
    current = this;
    editor_ = library_.init("surmise", stdin, stdout, stderr);
    history_ = library_.start_history();
    if (editor_ == nullptr || history_ == nullptr) throw std::bad_alloc();
    library_.on_history(history_, &event_, H_SETSIZE, tuning::history_length);
    library_.set(editor_, EL_HIST, library_.on_history, history_);
    library_.set(editor_, EL_EDITOR, "emacs");
    library_.set(editor_, EL_SIGNAL, 1);
    library_.set(editor_, EL_GETCFN, read_character);
    library_.set(
        editor_, EL_PROMPT, +[](EditLine*) { return current->prompt_.data(); });
    library_.set(
        editor_, EL_ADDFN, "complete", "Complete a name", +[](EditLine*, int) { return current->on_tab(); });
    library_.set(editor_, EL_BIND, "^I", "complete", nullptr);
  }
  Libedit(const Libedit&) = delete;
  Libedit& operator=(const Libedit&) = delete;
  ~Libedit() override {
    library_.end(editor_);
    library_.end_history(history_);
  }

  std::optional<std::string> read_line() override {
    int length = 0;
    const char* text = library_.gets(editor_, &length);
    const bool cancelled = interrupted().exchange(false);
    if (cancelled || text == nullptr) {
      Output().write("\n");
      return cancelled ? std::optional<std::string>("") : std::nullopt;
    }
    std::string line = text;
    if (line.ends_with('\n')) line.pop_back();
    if (!line.empty()) library_.on_history(history_, &event_, H_ENTER, line.c_str());
    return line;
  }

 private:
  static inline Libedit* current = nullptr;  // for libedit's callbacks

  unsigned char on_tab() {
    const LineInfo* info = library_.line(editor_);
    const std::string line(info->buffer, info->cursor);
    const auto [start, replacement, matches] = completer_(line);
    if (matches.empty()) return CC_ERROR;
    if (const std::string typed = line.substr(start); typed != replacement) {
      library_.erase(editor_, static_cast<int>(std::mbstowcs(nullptr, typed.c_str(), 0)));
      library_.insert(editor_, replacement.c_str());
      return CC_REFRESH;
    }
    std::string list = "\n";
    for (std::size_t i = 0; i < std::min(matches.size(), tuning::completions_shown); ++i)
      list += "  " + matches[i] + '\n';
    if (matches.size() > tuning::completions_shown)
      list += "  and " + std::to_string(matches.size() - tuning::completions_shown) + " more\n";
    write_standard_error(list);
    return CC_REDISPLAY;
  }

  Library library_;
  std::string prompt_;
  Completer completer_;
  EditLine* editor_ = nullptr;
  History* history_ = nullptr;
  HistEvent event_{};
};

}  // namespace

std::unique_ptr<Terminal> Terminal::open(std::string prompt, Completer completer) {
  const Library library;
  if (!library.is_whole) return nullptr;
  return std::make_unique<Libedit>(library, std::move(prompt), std::move(completer));
}

}  // namespace surmise::cli
