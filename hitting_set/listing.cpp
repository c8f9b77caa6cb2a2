#include "hitting_set/listing.hpp"

#include "logic/axioms.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"

namespace surmise::hitting_set {
namespace {

// Shortest first, then lightest, then by the names.
void put_in_order(std::vector<Explanation>& explanations, const Question& question) {
  const TermMap<double> weights(question.weights.begin(), question.weights.end());
  TermMap<std::pair<std::string, double>> known;
  std::vector<std::tuple<std::size_t, double, std::string, Terms>> keyed;
  for (Explanation& explanation : explanations) {
    Terms& axioms = explanation.axioms;
    for (const Axiom axiom : axioms) {
      if (known.contains(axiom)) continue;
      const auto weight = weights.find(signature(axiom)[0]);
      known[axiom] = {functional(axiom), weight == weights.end() ? 1 : weight->second};
    }
    std::sort(axioms.begin(), axioms.end(), [&](Axiom a, Axiom b) { return known[a] < known[b]; });
    double weight = 0;
    std::string text;
    for (const Axiom axiom : axioms) {
      text += known[axiom].first;
      weight += known[axiom].second;
    }
    keyed.emplace_back(axioms.size(), weight, std::move(text), std::move(axioms));
  }
  ranges::sort(keyed);
  for (std::size_t i = 0; i < keyed.size(); ++i)
    explanations[i].axioms = std::move(std::get<Terms>(keyed[i]));
}

}  // namespace

Listing::Listing(const Question& question, const Options& options, FactChecks& checks)
    : question_(question), options_(options), checks_(checks) {
  for (const Axiom axiom : question.unwanted) unwanted_.push_back(statement(axiom));
}

Terms Listing::axioms_of(const Facts& facts) const {
  Terms axioms;
  for (const Fact fact : facts) axioms.push_back(checks_.space().assertions[fact]);
  return axioms;
}

void Listing::add(const Facts& explanation) {
  if (!checks_.consequences(explanation, unwanted_).empty()) {
    ++dropped_;
    return;
  }
  found_.push_back(explanation);
  // Any later explanation may put this one out, so then the search must see them all.
  if (!options_.semantically_minimal) {
    if (question_.max_explanations != 0 && found_.size() > question_.max_explanations) throw Enough();
    if (options_.found) options_.found(axioms_of(explanation));
  }
  if (options_.algorithm == Algorithm::Qxp) throw Enough();
}

void Listing::close_length(std::size_t length) {
  closed_length_ = options_.max_length == 0 ? length : std::min(length, options_.max_length);
  if (question_.progress) question_.progress("length", closed_length_, options_.max_length);
}

// Each explanation is compared with those kept so far, which entail none of one another. After a limit, those
// are what is left.
void Listing::keep_semantically_minimal() {
  const Terms& statements = checks_.space().statements;
  const std::vector<Facts> all = std::exchange(found_, {});
  const std::size_t closed_length = std::exchange(closed_length_, 0);
  Terms used;
  for (const Facts& explanation : all) {
    for (const Fact fact : explanation) used.push_back(statements[fact]);
  }
  sort_unique(used);
  const auto entails = [&](const Terms& consequences, const Facts& other) {
    return ranges::all_of(other,
                          [&](Fact fact) { return ranges::binary_search(consequences, statements[fact]); });
  };
  absl::flat_hash_map<Facts, Terms> consequences;
  for (const Facts& explanation : all) {
    Terms own = checks_.consequences(explanation, used);
    if (ranges::any_of(found_, [&](const Facts& kept) { return entails(own, kept); })) continue;
    std::erase_if(found_, [&](const Facts& kept) { return entails(consequences[kept], explanation); });
    found_.push_back(explanation);
    consequences[explanation] = std::move(own);
  }
  closed_length_ = closed_length;
}

void Listing::write(Answer& answer) {
  const std::size_t most = question_.max_explanations;
  answer.truncated = most != 0 && found_.size() > most;
  if (answer.truncated) {
    closed_length_ = std::min(closed_length_, found_[most].size() - 1);
    found_.resize(most);
  }
  for (const Facts& explanation : found_) answer.explanations.push_back({axioms_of(explanation)});
  put_in_order(answer.explanations, question_);
  answer.unwanted_dropped = dropped_;
  answer.complete = complete_ && !answer.truncated && !answer.limit;
  if (!answer.complete) answer.complete_up_to = closed_length_;
  if (answer.limit) {
    answer.status = Status::Limit;
  } else if (complete_ || answer.truncated) {
    answer.status = found_.empty() && dropped_ == 0 ? Status::Unexplained : Status::Explained;
  } else {
    answer.status = Status::Incomplete;
  }
}

}  // namespace surmise::hitting_set
