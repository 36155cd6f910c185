#include "import/readers/ctrlr/shared_words.h"

#include "model/attributes.h"

#include <bit>
#include <map>

namespace midihorst {
namespace {

using WordGroup = std::vector<const WordMember*>;

/// Equal for equal messages.
QString messageKeyOf(const DescribedParameter& described)
{
    const Parameter parameter{.message = described.addresses.front().message,
                              .channel = described.channel.value_or(1)};
    QString key;
    for (const auto& [name, value] : attributesOf(parameter))
        key += name + ('=' + value + ' ');
    return key;
}

std::optional<BitField> bitsMovedBy(const WordMember& member)
{
    unsigned moved = 0;
    for (const int word : member.words)
        moved |= static_cast<unsigned>(word ^ member.words.front());
    if (moved == 0)
        return std::nullopt;
    return BitField{std::countr_zero(moved), static_cast<int>(std::bit_width(moved)) - 1};
}

/// No bit may belong to two of them, and a bit that none has must be 0.
bool shareOutWord(const WordGroup& group)
{
    int claimed = 0;
    int set = 0;
    std::vector<BitField> fields;
    for (const WordMember* member : group) {
        const auto field = bitsMovedBy(*member);
        if (!field || (claimed & field->mask()) != 0)
            return false;
        fields.push_back(*field);
        claimed |= field->mask();
        set |= member->words.front();
    }
    if (group.size() < 2 || (set & ~claimed) != 0)
        return false;
    for (std::size_t index = 0; index < group.size(); ++index) {
        std::vector<int> values = group[index]->words;
        for (int& value : values)
            value = fields[index].read(value);
        Address& address = group[index]->parameter->addresses.front();
        address.positions->mapping = mappingOf(address.positions->mapping.shown.min, values);
        address.positions->field = fields[index];
    }
    return true;
}

} // namespace

std::vector<const DescribedParameter*> shareOutWords(const std::vector<WordMember>& members)
{
    std::map<QString, WordGroup> groups;
    for (const WordMember& member : members)
        groups[messageKeyOf(*member.parameter)].push_back(&member);
    std::vector<const DescribedParameter*> others;
    for (const auto& [key, group] : groups) {
        if (!shareOutWord(group))
            std::ranges::transform(group, std::back_inserter(others), &WordMember::parameter);
    }
    return others;
}

} // namespace midihorst
