#include "play/live/template_key.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <QSettings>

namespace midihorst {
namespace {

/// Empty for a device that sends nothing.
QString fingerprintOf(const Device& device)
{
    QStringList addresses;
    for (int index = 0; index < parametersPerDevice; ++index)
        addresses << addressOf(device.parameter(Place::ofParameter(index)));
    addresses.removeAll(QString());
    if (addresses.isEmpty())
        return {};
    addresses.sort();
    return QString::fromLatin1(
        QCryptographicHash::hash(addresses.join('\n').toUtf8(), QCryptographicHash::Sha1).toHex());
}

} // namespace

QString addressOf(const Parameter& parameter)
{
    // In the order of Type.
    static const QStringList words{"",     "cc",         "nrpn",      "rpn",   "program",
                                   "note", "aftertouch", "pitchbend", "sysex", "buffer"};
    QStringList parts{words.value(static_cast<int>(parameter.type()))};
    if (parameter.isOff())
        return {};
    if (const auto number = numberOf(parameter))
        parts << QString::number(*number);
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message))
        parts << toText(sysEx->bytes);
    if (parameter.type() == Type::EditBuffer)
        parts << parameter.buffer << QString::number(parameter.bufferAt);
    if (const auto field = parameter.type() == Type::EditBuffer ? parameter.storedField() : parameter.field)
        parts << "bits" << toText(*field);
    return parts.join(' ').simplified();
}

QString templateKeyOf(const Device& device, const QString& indexPath)
{
    const QSettings index(indexPath, QSettings::IniFormat);
    const QString name = device.entry.name();
    const QString fingerprint = fingerprintOf(device);
    // The key becomes part of a path, and the index may have been edited.
    static const QRegularExpression unfit("[^a-z0-9]+");
    const QStringList keys = index.childGroups();
    QString best;
    int bestScore = 0;
    for (const QString& key : keys) {
        const int score = (index.value(key + "/name").toString() == name ? 2 : 0) +
                          (!fingerprint.isEmpty() && index.value(key + "/messages") == fingerprint ? 1 : 0);
        if (score > bestScore && !QString(key).remove('-').contains(unfit)) {
            best = key;
            bestScore = score;
        }
    }
    constexpr int longestStem = 40;
    const QString stem = name.toLower().replace(unfit, " ").left(longestStem).trimmed().replace(' ', '-');
    // With its number, no key is one of the names that Windows reserves.
    for (int number = 1; best.isEmpty(); ++number) {
        if (const QString key = QString("%1-%2").arg(stem.isEmpty() ? "device" : stem).arg(number);
            !keys.contains(key))
            best = key;
    }
    return best;
}

void rememberTemplate(const QString& key, const Device& device, const QString& indexPath)
{
    QSettings index(indexPath, QSettings::IniFormat);
    for (const auto& [field, value] : {std::pair(key + "/name", device.entry.name()),
                                       std::pair(key + "/messages", fingerprintOf(device))}) {
        if (index.value(field) != value)
            index.setValue(field, value);
    }
}

} // namespace midihorst
