#include "midi/syx_content.h"

#include "base/encoding.h"
#include "base/files.h"
#include "base/foreign_files.h"
#include "base/limits.h"
#include "midi/stream_parser.h"

namespace midihorst::midi {

Result<std::vector<Message>> messagesOfSyx(ByteView content, const QString& file)
{
    if (std::ssize(content) > maxSyxSize)
        return largerThan(maxSyxSize, file);
    if (content.empty() || content.front() == sysExStart)
        return splitMessages(content);
    if (const auto ours = refuseForeignFile(asChars(content), file); !ours)
        return fail(ours.error());
    const QByteArray text = toUtf8(asChars(content).toByteArray(), {}).value_or(QByteArray());
    const auto typed = parseHex(std::string_view(text.constData(), static_cast<std::size_t>(text.size())));
    return splitMessages(typed && !typed->empty() ? ByteView(*typed) : content);
}

Result<std::vector<Message>> loadSyxMessages(const QString& path)
{
    return readFile(path).and_then(
        [&](const QByteArray& content) { return messagesOfSyx(asBytes(content), path); });
}

} // namespace midihorst::midi
