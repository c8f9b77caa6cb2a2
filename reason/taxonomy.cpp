#include "reason/taxonomy.hpp"

#include <algorithm>
#include <span>

#include "logic/parallel.hpp"

namespace surmise::reason {
namespace {

using Numbers = std::vector<std::uint32_t>;

// The superclasses of a run of classes, one row after the other.
struct Block {
  Numbers starts{0};
  Numbers members;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> links;
};

}  // namespace

Taxonomy reduce(std::uint32_t classes, const Superclasses& above, unsigned threads, const Budget& budget) {
  const std::uint32_t block_size = std::max(2048U, classes / 64);
  std::vector<Block> blocks((classes + block_size - 1) / block_size);
  const auto for_classes = [&](auto make_visitor) {
    parallel_for(blocks.size(), threads, [&](std::size_t block) {
      auto visit = make_visitor(blocks[block]);
      const auto first = static_cast<std::uint32_t>(block * block_size);
      for (std::uint32_t one = first; one < std::min(classes, first + block_size); ++one) {
        budget.check();
        visit(one);
      }
    });
  };
  const auto row = [&](std::uint32_t one) {
    const Block& block = blocks[one / block_size];
    const std::uint32_t* start = &block.starts[one % block_size];
    return std::span(block.members).subspan(start[0], start[1] - start[0]);
  };

  Numbers depth(classes);
  for_classes([&](Block& block) {
    return [&](std::uint32_t one) {
      above(one, block.members);
      depth[one] = static_cast<std::uint32_t>(block.members.size()) - block.starts.back();
      block.starts.push_back(static_cast<std::uint32_t>(block.members.size()));
    };
  });

  // A superclass has fewer superclasses, unless it is equivalent.
  Taxonomy taxonomy{Numbers(classes)};
  for_classes([&](Block&) {
    return [&](std::uint32_t one) {
      std::uint32_t& least = taxonomy.representative[one] = one;
      for (const std::uint32_t other : row(one)) {
        if (other < least && depth[other] == depth[one]) least = other;
      }
    };
  });

  // The deepest superclass that no direct one lies under is direct too.
  for_classes([&](Block& block) {
    return [&, covered = std::vector<bool>(classes), open = Numbers()](std::uint32_t one) mutable {
      if (taxonomy.representative[one] != one) return;
      open.clear();
      std::copy_if(row(one).begin(), row(one).end(), std::back_inserter(open),
                   [&](std::uint32_t other) { return depth[other] < depth[one] && depth[other] != 0; });
      const std::size_t first = block.links.size();
      while (!open.empty()) {
        const std::uint32_t parent = *std::max_element(
            open.begin(), open.end(), [&](std::uint32_t a, std::uint32_t b) { return depth[a] < depth[b]; });
        block.links.emplace_back(one, taxonomy.representative[parent]);
        for (const std::uint32_t other : row(parent)) covered[other] = true;
        std::erase_if(open, [&](std::uint32_t other) { return covered[other]; });
        for (const std::uint32_t other : row(parent)) covered[other] = false;
      }
      std::sort(block.links.begin() + static_cast<std::ptrdiff_t>(first), block.links.end());
    };
  });
  for (const Block& block : blocks)
    taxonomy.links.insert(taxonomy.links.end(), block.links.begin(), block.links.end());
  return taxonomy;
}

}  // namespace surmise::reason
