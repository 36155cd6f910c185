#include "learn/values.h"

#include <algorithm>
#include <bit>

namespace midihorst::learn {
namespace {

int reversalsOf(const std::vector<int>& values)
{
    int reversals = 0;
    int lastStep = 0;
    for (std::size_t index = 1; index < values.size(); ++index) {
        const int step = values[index] - values[index - 1];
        if (step != 0 && qint64{std::exchange(lastStep, step)} * step < 0)
            ++reversals;
    }
    return reversals;
}

int bitCountOf(int word)
{
    return static_cast<int>(std::bit_width(static_cast<unsigned>(word)));
}

} // namespace

qint64 distanceOf(const std::vector<int>& values)
{
    qint64 distance = 0;
    for (std::size_t index = 1; index < values.size(); ++index)
        distance += std::abs(values[index] - values[index - 1]);
    return distance;
}

SignedValues readWithSign(const std::vector<int>& words, Sign sign, int width)
{
    SignedValues read{sign, width, {}};
    for (const int word : words) {
        const int number = signExtended(word, width);
        read.values.push_back(sign == Sign::Magnitude && number < 0 ? -(number + (1 << (width - 1)))
                                                                    : number);
    }
    return read;
}

std::optional<SignedValues> findSign(const std::vector<int>& words)
{
    // With fewer bits, a button that steps round its choices looks the same.
    constexpr int fewestBits = 4;
    const auto [lowest, highest] = std::ranges::minmax(words);
    const int width = bitCountOf(highest);
    if (lowest < 0 || width < fewestBits)
        return std::nullopt;
    std::optional<SignedValues> best;
    for (const Sign sign : {Sign::TwosComplement, Sign::Magnitude}) {
        SignedValues read = readWithSign(words, sign, width);
        if (reversalsOf(read.values) < reversalsOf(words) && std::ranges::min(read.values) < 0 &&
            std::ranges::max(read.values) > 0 &&
            distanceOf(read.values) < distanceOf(best ? best->values : words))
            best = std::move(read);
    }
    return best;
}

std::optional<BitField> changingBits(const std::vector<int>& words)
{
    int changing = 0;
    for (const int word : words)
        changing |= word ^ words.front();
    if (changing <= 0)
        return std::nullopt;
    return BitField{std::countr_zero(static_cast<unsigned>(changing)), bitCountOf(changing) - 1};
}

bool looksLikeField(const std::vector<int>& words)
{
    constexpr int mostBits = 4;
    const auto field = changingBits(words);
    const int lowest = std::ranges::min(words);
    return field && field->count() <= mostBits && lowest > 0 && field->read(lowest) == 0;
}

} // namespace midihorst::learn
