#include "model/buffers.h"

#include "model/rules.h"
#include "model/scaling.h"

namespace midihorst {

std::optional<DumpPlace> requestFor(const Device& device, Place module, const QString& name)
{
    const auto lastWhere = [&](auto suits) -> std::optional<DumpPlace> {
        for (const Place owner : {module.with(-1), Place{}}) {
            const std::vector<Dump>& dumps = device.entryAt(owner).dumps;
            for (int index = countOf(dumps) - 1; index >= 0; --index) {
                if (dumps[index].isRequest() && suits(dumps[index]))
                    return DumpPlace{owner, index};
            }
        }
        return std::nullopt;
    };
    const auto named = lastWhere([&](const Dump& dump) { return dump.name == name; });
    return named || !name.isEmpty() ? named : lastWhere([](const Dump&) { return true; });
}

int valueBitsOf(Codec codec)
{
    return codec == Codec::Plain ? 7 : codec == Codec::Pairs ? 14 : 8;
}

BufferStorage::BufferStorage(const Parameter& parameter, Codec codec)
    : m_convert(parameter.bufferConvert),
      m_wordBits(m_convert == Convert::None ? valueBitsOf(codec) : bitsOf(m_convert)),
      m_field(parameter.storedField().value_or(BitField{0, m_wordBits - 1}))
{
    const Scaling scaling(parameter);
    if (codec != Codec::Plain && !parameter.storedField())
        m_bias = scaling.impliedZero();
    if (scaling.twosComplementBits() > m_field.count())
        m_sentBits = scaling.twosComplementBits();
    const Range sent = m_sentBits ? scaling.numberRange() : scaling.midiRange();
    m_signed = m_bias != 0 || sent.min < 0;
    const int room = 1 << m_field.count();
    const int lowest = m_bias - (m_signed ? room / 2 : 0);
    m_holdsWholeRange = m_field.liesWithin(m_wordBits) && sent.min >= lowest && sent.max < lowest + room;
}

int BufferStorage::span() const
{
    return std::max(widthOf(m_convert), 1);
}

int BufferStorage::midiValueIn(int word) const
{
    const int stored = m_field.read(word);
    const int number = m_signed ? signExtended(stored, m_field.count()) : stored;
    return m_sentBits ? BitField{0, *m_sentBits - 1}.read(number) : number + m_bias;
}

int BufferStorage::withMidiValue(int word, int midiValue) const
{
    return m_field.written(word, midiValue - m_bias);
}

} // namespace midihorst
