#include "base/encoding.h"
#include "base/files.h"
#include "base/text.h"
#include "base/xml_guard.h"
#include "import/readers/description_builder.h"
#include "import/readers/readers.h"
#include "model/rules.h"

#include <pugixml.hpp>

#include <algorithm>

namespace midihorst {
namespace {

struct IdfType {
    std::string_view name;
    Type type;
    Bits bits;
};

constexpr std::array idfTypes{
    IdfType{"Controller7", Type::ControlChange, Bits::Seven},
    IdfType{"Control7", Type::ControlChange, Bits::Seven},
    IdfType{"Control", Type::ControlChange, Bits::Seven},
    IdfType{"Controller14", Type::ControlChange, Bits::Fourteen},
    IdfType{"Control14", Type::ControlChange, Bits::Fourteen},
    IdfType{"RPN", Type::Rpn, Bits::Seven},
    IdfType{"RPN14", Type::Rpn, Bits::Fourteen},
    IdfType{"NRPN", Type::Nrpn, Bits::Seven},
    IdfType{"NRPN14", Type::Nrpn, Bits::Fourteen},
    IdfType{"Pitch", Type::PitchBend, Bits::Fourteen},
    IdfType{"Program", Type::Program, Bits::Seven},
    IdfType{"Aftertouch", Type::Aftertouch, Bits::Seven},
    IdfType{"PolyAftertouch", Type::Aftertouch, Bits::Seven},
};

// A parameter has one key, where MusE takes that of each note.
constexpr int bassDrumKey = 36;
constexpr int middleCKey = 60;

Result<int> idfNumber(pugi::xml_node node, const char* attribute, int fallback, Range allowed)
{
    const std::string_view text = trimmed(node.attribute(attribute).value());
    if (text.empty())
        return fallback;
    const bool negative = text.starts_with('-');
    const auto magnitude = parseInteger(negative ? text.substr(1) : text);
    if (!magnitude || *magnitude < 0 || !allowed.contains(negative ? -*magnitude : *magnitude))
        return fail(notANumber(fromUtf8(text)));
    return negative ? -*magnitude : *magnitude;
}

struct IdfAddress {
    Address address;
    /// The key that stands in for every note's.
    std::optional<int> key;
};

Result<IdfAddress> idfAddress(pugi::xml_node node, const IdfType& kind)
{
    IdfAddress result;
    Address& address = result.address;
    address.bits = kind.bits;
    if (kind.type == Type::PitchBend) {
        address.message = PitchBend{valueCountOf(kind.bits) - 1};
        return result;
    }
    if (kind.type == Type::Program) {
        address.message = Program{};
        return result;
    }
    if (kind.type == Type::Aftertouch) {
        if (kind.name == "PolyAftertouch")
            result.key = middleCKey;
        address.message = Aftertouch{result.key};
        return result;
    }

    const std::string_view lowText = trimmed(node.attribute("l").value());
    const bool perNote = lowText == "*" || equalsIgnoringCase(lowText, "pitch");
    const bool isPlain = kind.type == Type::ControlChange && kind.bits == Bits::Seven;
    const auto high = isPlain ? 0 : idfNumber(node, "h", 0, {0, 127});
    const auto low = perNote ? bassDrumKey : idfNumber(node, "l", 0, {0, 127});
    if (!high || !low)
        return fail(high ? low.error() : high.error());
    if (perNote)
        result.key = bassDrumKey;
    if (isPlain) {
        address.message = ControlChange{*low};
    } else if (kind.type == Type::ControlChange) {
        address.message = ControlChange{*high};
        address.lowController = *low;
    } else if (kind.type == Type::Rpn) {
        address.message = Rpn{*high * 128 + *low};
    } else {
        address.message = Nrpn{*high * 128 + *low};
    }
    return result;
}

void readIdfRange(pugi::xml_node node, const IdfType& kind, DescribedParameter& parameter,
                  DescriptionBuilder& builder)
{
    const int count = valueCountOf(kind.bits);
    const Range full = kind.type == Type::PitchBend ? Range{-count / 2, count / 2 - 1} : Range{0, count - 1};
    // MusE packs the bank into a program's value, so its range says nothing about the program.
    if (kind.type == Type::Program) {
        setBiasedRange(parameter, full, builder);
        return;
    }
    const Range plausible{-0xFFFFFF, 0xFFFFFF};
    const auto min = idfNumber(node, "min", full.min, plausible);
    const auto max = idfNumber(node, "max", full.max, plausible);
    if (!min || !max)
        builder.remark(unreadableRange(parameter.name), parameter.line);
    setBiasedRange(parameter, min && max ? Range{*min, *max} : full, builder);
}

void readIdfStart(pugi::xml_node node, const IdfType& kind, DescribedParameter& parameter,
                  DescriptionBuilder& builder)
{
    // MusE's own word for "not set".
    constexpr int unknown = 0x10000000;
    constexpr int noProgram = 0xFF;
    const auto start = idfNumber(node, "init", unknown, {-0xFFFFFF, unknown});
    if (!start)
        builder.remark(unreadableStart(parameter.name), parameter.line);
    else if (*start != unknown && kind.type != Type::Program)
        setBiasedStart(parameter, *start);
    else if (const int program = *start & noProgram; *start != unknown && program != noProgram)
        setBiasedStart(parameter, program);
}

void readIdfController(pugi::xml_node node, int line, DescriptionBuilder& builder)
{
    DescribedParameter parameter;
    parameter.name = tidyName(QString::fromUtf8(node.attribute("name").value()));
    parameter.line = line;
    const std::string_view type = trimmed(node.attribute("type").as_string("Controller7"));
    const auto kind = std::ranges::find_if(
        idfTypes, [&](const IdfType& each) { return equalsIgnoringCase(each.name, type); });
    if (kind == idfTypes.end()) {
        builder.leaveOut(parameter.name, unknownMessageType(fromUtf8(type)), line);
        return;
    }
    const auto found = idfAddress(node, *kind);
    if (!found) {
        builder.leaveOut(parameter.name, found.error().cause, line);
        return;
    }
    if (const std::optional<int> key = found->key) {
        parameter.notes = Text::tr("For key %1").arg(*key);
        builder.remark(Text::tr("\"%1\" exists once for each key. It is set to key %2: copy it for others.")
                           .arg(parameter.name, QString::number(*key)),
                       line);
    }
    if (kind->type == Type::ControlChange && node.attribute("l").empty())
        builder.remark(Text::tr("\"%1\" has no number, so 0 is taken.").arg(parameter.name), line);
    parameter.addresses = {found->address};
    readIdfRange(node, *kind, parameter, builder);
    readIdfStart(node, *kind, parameter, builder);
    builder.add(std::move(parameter));
}

void readIdfElement(pugi::xml_node node, int line, DescriptionBuilder& builder)
{
    const std::string_view tag = node.name();
    if (tag == "MidiInstrument")
        builder.beginSynth({}, tidyName(QString::fromUtf8(node.attribute("name").value())));
    else if (tag == "Controller")
        readIdfController(node, line, builder);
}

/// An instrument's fixed messages have no value, and so no knob.
void remarkIdfMessages(const pugi::xml_document& document, const QByteArray& text,
                       DescriptionBuilder& builder)
{
    LineCounter lines(text);
    for (const pugi::xml_node instrument : document.document_element().children("MidiInstrument")) {
        for (const pugi::xml_node node : instrument.children()) {
            const std::string_view tag = node.name();
            if (tag == "SysEx") {
                builder.leaveOut(tidyName(QString::fromUtf8(node.attribute("name").value())),
                                 Text::tr("It is a fixed SysEx message, and no controller."),
                                 lines.lineAt(node.offset_debug()));
            } else if (tag == "Init" && !node.first_child().empty()) {
                builder.remark(Text::tr("The messages that set the instrument up are left out."),
                               lines.lineAt(node.offset_debug()));
            }
        }
    }
}

/// pugixml walks without recursion, however deep the file is.
struct IdfWalker : pugi::xml_tree_walker {
    bool for_each(pugi::xml_node& node) override
    {
        if (node.type() != pugi::node_element)
            return true;
        if (depth() >= maxNesting) {
            tooDeep = node;
            return false;
        }
        const std::string_view tag = node.name();
        if (tag == "MidiInstrument" || tag == "Controller")
            elements.push_back(node);
        return true;
    }

    std::vector<pugi::xml_node> elements;
    pugi::xml_node tooDeep;
};

/// MusE's own parser reads on where XML parsers stop, mostly in a patch name. So each tag that matters is
/// parsed alone.
void salvageIdf(const QByteArray& text, DescriptionBuilder& builder)
{
    LineCounter lines(text);
    for (qsizetype at = text.indexOf('<'); at >= 0 && !builder.isOverLimit();) {
        const QByteArrayView rest = QByteArrayView(text).sliced(at);
        const qsizetype next = rest.startsWith("<!--") ? text.indexOf("-->", at) : text.indexOf('<', at + 1);
        if (rest.startsWith("<Controller") || rest.startsWith("<MidiInstrument")) {
            const QByteArrayView tag = next < 0 ? rest : rest.first(next - at);
            pugi::xml_document piece;
            const auto parsed = piece.load_buffer(tag.data(), static_cast<std::size_t>(tag.size()),
                                                  pugi::parse_default, pugi::encoding_utf8);
            if (parsed || parsed.status == pugi::status_end_element_mismatch || tag.startsWith("<Midi"))
                readIdfElement(piece.first_child(), lines.lineAt(at), builder);
            else
                builder.remark(Text::tr("This controller is not readable, and is left out."),
                               lines.lineAt(at));
        }
        at = next;
    }
}

} // namespace

Result<Description> readIdf(const QByteArray& content, const QString& file)
{
    const auto text = descriptionText(content, file);
    if (!text)
        return fail(text.error());

    pugi::xml_document document;
    const auto parsed = document.load_buffer(text->constData(), static_cast<std::size_t>(text->size()),
                                             pugi::parse_default, pugi::encoding_utf8);
    LineCounter lines(*text);
    IdfWalker walker;
    if (!document.traverse(walker))
        return nestedTooDeeply(file, lines.lineAt(walker.tooDeep.offset_debug()));
    const pugi::xml_node root = document.document_element();
    if (const std::string_view tag = root.name();
        !root.empty() && tag != "muse" && tag != "MidiInstrument" && root.child("MidiInstrument").empty()) {
        return fail(
            Text::tr("This is not a MusE instrument file: it begins with <%1>.").arg(tidyName(fromUtf8(tag))),
            file, lines.lineAt(root.offset_debug()));
    }

    DescriptionBuilder builder(file);
    builder.beginSynth({}, {});
    if (parsed) {
        for (const pugi::xml_node node : walker.elements)
            readIdfElement(node, lines.lineAt(node.offset_debug()), builder);
    } else {
        builder.remark(Text::tr("The XML is broken (%1), so controllers may be missing.")
                           .arg(QString::fromUtf8(parsed.description())),
                       lines.lineAt(parsed.offset));
        salvageIdf(*text, builder);
    }
    if (builder.hasParameters())
        remarkIdfMessages(document, *text, builder);
    return builder.finish(text->contains("<Patch") ? onlyPatchesFound() : noControllersFound());
}

} // namespace midihorst
