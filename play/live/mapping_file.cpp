#include "play/live/mapping_file.h"

#include "base/files.h"
#include "base/text.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace midihorst {
namespace {

constexpr int mappingFormat = 1;
/// In the order of Mode.
const QStringList mappingModeNames{"absolute", "rel1", "rel2", "rel3", "incdec"};

QJsonObject assignmentToJson(const Assignment& assignment)
{
    const KnobSource& source = assignment.source;
    QJsonObject object{{"from", assignment.peer == Peer::Daw ? "daw" : "knobs"},
                       {"type", knobKindNames.value(static_cast<int>(source.kind))},
                       {"channel", source.channel},
                       {"number", source.number},
                       {"mode", mappingModeNames.value(static_cast<int>(source.mode))},
                       {"bits", static_cast<int>(source.bits)}};
    if (const auto* mark = std::get_if<ControlMark>(&assignment.target)) {
        object["control"] = QJsonObject{{"bank", mark->place.bank + 1},
                                        {"module", mark->place.module + 1},
                                        {"parameter", mark->place.parameter + 1},
                                        {"group", mark->group},
                                        {"name", mark->name},
                                        {"sends", mark->address},
                                        {"channel", mark->channel}};
    } else {
        object["knob"] = std::get<GroupKnob>(assignment.target).index + 1;
    }
    return object;
}

/// Fails with the name of a field that is wrong.
Result<Assignment> assignmentFromJson(const QJsonObject& object)
{
    QString wrong;
    const auto check = [&](const char* field, bool isRight) {
        if (!isRight && wrong.isEmpty())
            wrong = field;
    };
    const auto number = [&](const QJsonObject& in, const char* field, int min, int max) {
        const int value = in[field].toInt(min - 1);
        check(field, value >= min && value <= max);
        return std::clamp(value, min, max);
    };
    const auto word = [&](const char* field, const QStringList& words) {
        const auto index = static_cast<int>(words.indexOf(object[field].toString()));
        check(field, index >= 0);
        return std::max(index, 0);
    };
    Assignment assignment{.peer = word("from", {"knobs", "daw"}) == 0 ? Peer::KnobBox : Peer::Daw};
    KnobSource& source = assignment.source;
    source.kind = static_cast<KnobSource::Kind>(word("type", knobKindNames));
    source.channel = number(object, "channel", 1, channelCount);
    source.mode = static_cast<Mode>(word("mode", mappingModeNames));
    source.bits = object["bits"].toInt() == 14 ? Bits::Fourteen : Bits::Seven;
    const bool isNrpn = source.kind == KnobSource::Kind::Nrpn;
    const bool isNote = source.kind == KnobSource::Kind::Note;
    check("bits", object["bits"].toInt() == (isNote ? 7 : static_cast<int>(source.bits)));
    check("mode", isNote ? source.mode == Mode::Absolute : isNrpn || source.mode != Mode::IncDec);
    source.number = number(object, "number", 0, isNrpn ? 16383 : source.bits == Bits::Fourteen ? 31 : 127);
    if (object.contains("knob")) {
        assignment.target = GroupKnob{number(object, "knob", 1, parametersPerModule) - 1};
    } else {
        check("control", object["control"].isObject());
        const QJsonObject control = object["control"].toObject();
        assignment.target = ControlMark{{number(control, "bank", 1, bankCount) - 1,
                                         number(control, "module", 1, modulesPerBank) - 1,
                                         number(control, "parameter", 1, parametersPerModule) - 1},
                                        control["group"].toString(),
                                        control["name"].toString(),
                                        control["sends"].toString(),
                                        control["channel"].toInt()};
    }
    if (!wrong.isEmpty())
        return fail(wrong);
    return assignment;
}

} // namespace

Result<Mapping> loadMapping(const QString& path)
{
    if (!QFileInfo::exists(path))
        return Mapping();
    const auto content = readFile(path);
    if (!content)
        return fail(content.error());
    QJsonParseError error;
    const QJsonObject root = QJsonDocument::fromJson(*content, &error).object();
    if (error.error != QJsonParseError::NoError)
        return fail(Text::tr("This is not valid JSON: %1.").arg(error.errorString()), path,
                    static_cast<int>(content->left(error.offset).count('\n')) + 1);
    const QJsonArray entries = root["assignments"].toArray();
    constexpr int mostAssignments = 4 * parametersPerDevice;
    if (root["format"].toInt() != mappingFormat || !root["assignments"].isArray() ||
        entries.size() > mostAssignments)
        return fail(Text::tr("This is no list of knobs that this version can read."), path);
    Mapping mapping;
    for (qsizetype index = 0; index < entries.size(); ++index) {
        const auto assignment = assignmentFromJson(entries[index].toObject());
        if (!assignment)
            return fail(Text::tr("In assignment %1, \"%2\" is missing or wrong.")
                            .arg(index + 1)
                            .arg(assignment.error().cause),
                        path);
        mapping.assignments.push_back(*assignment);
    }
    return mapping;
}

Result<void> saveMapping(const Mapping& mapping, const QString& path)
{
    if (const auto old = loadMapping(path); !old) {
        QString aside = path + ".unreadable";
        for (int number = 2; QFileInfo::exists(aside); ++number)
            aside = path + QString(".%1.unreadable").arg(number);
        if (!QFile::rename(path, aside))
            return fail(old.error());
    }
    QJsonArray entries;
    for (const Assignment& assignment : mapping.assignments)
        entries.append(assignmentToJson(assignment));
    QDir().mkpath(QFileInfo(path).path());
    return writeFile(
        path, QJsonDocument(QJsonObject{{"format", mappingFormat}, {"assignments", entries}}).toJson());
}

} // namespace midihorst
