#include "import/readers/description_builder.h"

#include "base/encoding.h"
#include "base/limits.h"
#include "base/text.h"
#include "base/xml_guard.h"
#include "model/rules.h"

#include <QFileInfo>

#include <algorithm>

namespace midihorst {
namespace {

constexpr qsizetype maxCollectedEntries = 2'000'000;
/// A parameter weighs as much as this many choices or references.
constexpr qsizetype parameterWeight = 10;
constexpr qsizetype maxCollectedRemarks = 10'000;
constexpr qsizetype maxCollectedName = 200;

} // namespace

DescriptionBuilder::DescriptionBuilder(QString file)
{
    m_description.file = std::move(file);
}

void DescriptionBuilder::beginSynth(const QString& maker, const QString& model)
{
    m_next = {maker, model.isEmpty() ? QFileInfo(m_description.file).completeBaseName() : model, {}};
    m_begun = false;
}

void DescriptionBuilder::add(DescribedParameter parameter)
{
    if (!countWork(parameterWeight + countOf(parameter.choices), parameter.line))
        return;
    if (!m_begun) {
        if (countOf(m_description.synths) == maxDevices)
            return refuse(Text::tr("The file describes more than %1 synths.").arg(maxDevices),
                          parameter.line);
        m_description.synths.push_back(m_next);
        m_begun = true;
    }
    m_description.synths.back().parameters.push_back(std::move(parameter));
}

void DescriptionBuilder::remark(const QString& cause, int line)
{
    if (m_remarked.size() > maxCollectedRemarks || m_remarked.contains({cause, line}))
        return;
    m_remarked.insert({cause, line});
    const bool isLast = m_remarked.size() > maxCollectedRemarks;
    m_description.remarks.push_back(
        {isLast ? Text::tr("There are more remarks than can be listed.") : cause, m_description.file, line});
}

void DescriptionBuilder::remarkOnce(const QString& cause, int line)
{
    if (m_remarkedOnce.contains(cause))
        return;
    m_remarkedOnce.insert(cause);
    remark(cause, line);
}

void DescriptionBuilder::leaveOut(const QString& name, const QString& reason, int line)
{
    remark(Text::tr("\"%1\" is left out: %2").arg(name, reason), line);
}

bool DescriptionBuilder::countWork(qsizetype entries, int line)
{
    m_work += entries;
    if (m_work > maxCollectedEntries)
        refuse(Text::tr("The file describes more parameters and choices than can be imported."), line);
    return !isOverLimit();
}

void DescriptionBuilder::refuse(const QString& cause, int line)
{
    if (!m_refusal)
        m_refusal = {cause, m_description.file, line};
}

Result<Description> DescriptionBuilder::finish(const QString& whyEmpty)
{
    if (m_refusal)
        return fail(*m_refusal);
    std::ranges::stable_sort(m_description.remarks, {}, &Notice::line);
    if (!m_description.synths.empty())
        return std::move(m_description);
    if (m_description.remarks.empty())
        return fail(whyEmpty, m_description.file);
    const Notice& first = m_description.remarks.front();
    return fail(Text::tr("Nothing in the file can be imported. %1").arg(first.cause), first.file, first.line);
}

QString tidyName(const QString& text)
{
    QString name = text;
    for (QChar& character : name) {
        if (character.category() == QChar::Other_Control)
            character = ' ';
    }
    name = name.simplified().left(maxCollectedName);
    if (!name.isEmpty() && name.back().isHighSurrogate())
        name.chop(1);
    return name;
}

void setBiasedRange(DescribedParameter& parameter, Range range, DescriptionBuilder& builder)
{
    Address& address = parameter.addresses.front();
    if (range.min > range.max)
        std::swap(range.min, range.max);
    if (range.min >= 0) {
        address.values = range;
        return;
    }
    const int narrow = valueCountOf(Bits::Seven);
    if (!address.bits && qint64{range.max} - range.min > narrow)
        address.bits = Bits::Fourteen;
    const int count = valueCountOf(address.bits.value_or(Bits::Seven));
    if (qint64{range.max} - range.min >= count || range.min < -count) {
        const int half = count / 2;
        const Range cut{std::max(range.min, -half), std::clamp(range.max, -half, half - 1)};
        builder.remark(Text::tr("\"%1\" cannot send all of %2 to %3, and gets %4 to %5.")
                           .arg(parameter.name, QString::number(range.min), QString::number(range.max),
                                QString::number(cut.min), QString::number(cut.max)),
                       parameter.line);
        range = cut;
    }
    const int bias = std::clamp(count / 2, -range.min, count - 1 - range.max);
    address.values = Range{range.min + bias, range.max + bias};
    parameter.shown = range;
    parameter.centred = std::abs(range.min + range.max) <= 1;
}

void setBiasedStart(DescribedParameter& parameter, int shown)
{
    Address& address = parameter.addresses.front();
    address.start =
        shown + (parameter.shown && address.values ? address.values->min - parameter.shown->min : 0);
}

Result<void> withinSizeLimit(const QByteArray& content, const QString& file)
{
    return withinSize(content, maxDescriptionSize, file);
}

Result<QByteArray> descriptionText(const QByteArray& content, const QString& file)
{
    auto text = withinSizeLimit(content, file).and_then([&] { return toUtf8(content, file); });
    if (text && text->isEmpty())
        return emptyFile(file);
    return text;
}

QString onlyPatchesFound()
{
    return Text::tr("The file names only patches or notes, and no controllers: there is nothing to import.");
}

QString noControllersFound()
{
    return Text::tr("The file names no controllers: there is nothing to import.");
}

QString notANumber(const QString& text)
{
    return Text::tr("\"%1\" is not a number that MIDI can send.").arg(tidyName(text));
}

QString unreadableRange(const QString& name)
{
    return Text::tr("The range of \"%1\" is not readable, so it gets the full one.").arg(name);
}

QString unreadableStart(const QString& name)
{
    return Text::tr("The start value of \"%1\" is not readable, and is left out.").arg(name);
}

QString unknownMessageType(const QString& type)
{
    return Text::tr("The controller has no message of the type \"%1\".").arg(tidyName(type));
}

} // namespace midihorst
