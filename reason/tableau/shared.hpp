// Containers that are cheap to copy. `seal` makes the present content immutable and common to all later
// copies, which may then live in different threads; what a copy changes afterwards is its own.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstring>
#include <memory>
#include <vector>

namespace surmise::reason::tableau {

// A vector in pages. It never moves its values to grow, and copies a sealed page when it is first written.
template <typename Value>
class Paged {
  static_assert(std::is_trivially_copyable_v<Value>);

 public:
  Paged() = default;
  Paged(const Paged& other)
      : pages_(other.pages_), own_(other.own_.size()), sealed_(other.sealed_), size_(other.size_) {
    pages_.resize((size_ + page_size - 1) / page_size);
    own_.resize(pages_.size());
    for (std::size_t page = 0; page < pages_.size(); ++page) {
      if (other.own_[page]) take(page);
    }
  }
  Paged(Paged&&) noexcept = default;
  Paged& operator=(Paged&&) noexcept = default;

  [[nodiscard]] std::uint32_t size() const { return size_; }
  const Value& operator[](std::uint32_t index) const { return pages_[index / page_size][index % page_size]; }
  Value& edit(std::uint32_t index) {
    if (!own_[index / page_size]) take(index / page_size);
    return pages_[index / page_size][index % page_size];
  }

  // Returns its index.
  std::uint32_t add(const Value& value) {
    if (size_ == pages_.size() * page_size) {
      own_.emplace_back(std::allocator<Value>().allocate(page_size));
      pages_.push_back(own_.back().get());
    }
    std::construct_at(&edit(size_), value);
    return size_++;
  }
  void truncate(std::uint32_t size) { size_ = size; }

  void seal() {
    pages_.resize((size_ + page_size - 1) / page_size);
    own_.resize(pages_.size());
    sealed_.push_back(std::make_shared<Pages>(std::exchange(own_, Pages(pages_.size()))));
  }

 private:
  static constexpr std::uint32_t page_size = 256;
  struct Free {
    void operator()(Value* page) const { std::allocator<Value>().deallocate(page, page_size); }
  };
  using Pages = std::vector<std::unique_ptr<Value, Free>>;

  [[gnu::noinline]] void take(std::size_t page) {
    own_[page].reset(std::allocator<Value>().allocate(page_size));
    std::memcpy(own_[page].get(), pages_[page], page_size * sizeof(Value));
    pages_[page] = own_[page].get();
  }

  std::vector<Value*> pages_;
  Pages own_;  // null where the page is sealed
  std::vector<std::shared_ptr<const Pages>> sealed_;
  std::uint32_t size_ = 0;
};

// A hash map that is sealed at most once. Entries are not removed.
template <typename Key, typename Value, typename Hash = absl::Hash<Key>>
class SharedMap {
 public:
  // The pointer lasts until the next `set`.
  [[nodiscard]] const Value* find(const Key& key) const {
    if (const auto found = own_.find(key); found != own_.end()) return &found->second;
    if (!sealed_) return nullptr;
    const auto found = sealed_->find(key);
    return found == sealed_->end() ? nullptr : &found->second;
  }
  void set(const Key& key, Value value) { own_[key] = value; }
  void reserve(std::size_t count) { own_.reserve(count); }
  void seal() { sealed_ = std::make_shared<const Map>(std::exchange(own_, Map())); }
  void drop_unsealed() { own_ = Map(); }

 private:
  using Map = absl::flat_hash_map<Key, Value, Hash>;
  std::shared_ptr<const Map> sealed_;
  Map own_;
};

// Empties a container and gives its memory back.
template <typename... Containers>
void release(Containers&... containers) {
  ((containers = Containers()), ...);
}

}  // namespace surmise::reason::tableau
