#include "app/editor/print/sheet.h"

#include "base/text.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

#include <algorithm>

namespace midihorst::editor {
namespace {

// Lengths are in tenths of a point.
constexpr int sheetResolution = 720;
constexpr int sheetPadding = 30;
constexpr int sheetGap = 110;
constexpr int sheetNumberWidth = 150;

/// The words and rules of a part of a page, measured but not yet drawn.
struct SheetBlock {
    struct Words {
        QPoint baseline;
        QString text;
        QFont font;
    };
    struct Box {
        QRect area;
        bool shaded = false;
    };

    std::vector<Words> words;
    std::vector<Box> boxes;
    int height = 0;

    void draw(QPainter& painter, int top) const
    {
        painter.setPen(QPen(Qt::gray, 4));
        for (const Box& box : boxes) {
            painter.setBrush(box.shaded ? QBrush(QColor(0xE8E8E8)) : QBrush());
            painter.drawRect(box.area.translated(0, top));
        }
        painter.setPen(Qt::black);
        for (const Words& line : words) {
            painter.setFont(line.font);
            painter.drawText(line.baseline + QPoint(0, top), line.text);
        }
    }
};

QFont sheetFont(int size, QFont::Weight weight = QFont::Normal, bool italic = false)
{
    QFont font;
    font.setPixelSize(size);
    font.setWeight(weight);
    font.setItalic(italic);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

class SheetSetter {
public:
    explicit SheetSetter(int width) : m_width(width) {}

    [[nodiscard]] SheetBlock heading(const QString& title) const
    {
        SheetBlock block;
        block.height = write(block, {}, m_width, title, m_title, 1);
        return block;
    }

    [[nodiscard]] SheetBlock paragraph(const QString& text) const
    {
        SheetBlock block;
        block.height = write(block, {}, m_width, text, m_plain, 8);
        return block;
    }

    [[nodiscard]] SheetBlock footer(int page, int pages) const
    {
        const QString text = Text::tr("Page %1 of %2").arg(page).arg(pages);
        SheetBlock block;
        block.height = write(block, {(m_width - widthOf(text, m_plain)) / 2, 0}, m_width, text, m_plain, 1);
        return block;
    }

    [[nodiscard]] SheetBlock region(const Module& module, Place place) const
    {
        SheetBlock block;
        const int inner = m_width - 2 * sheetPadding;
        const QString where = Text::tr("Bank %1, module %2").arg(place.bank + 1).arg(place.module + 1);
        const QString name = module.entry.name();
        int bottom = write(block, {sheetPadding, sheetPadding}, inner,
                           name.isEmpty() ? where : where + ": " + name, m_module, 1);
        if (module.entry.description != name)
            bottom = write(block, {sheetPadding, bottom}, inner, module.entry.description, m_plain, 2);
        block.height = bottom + sheetPadding;
        block.boxes.push_back({{0, 0, m_width, block.height}, true});

        int rows = 0;
        for (int index = 0; index < parametersPerModule; ++index) {
            if (!module.parameters[index].isUnused())
                rows = std::max(rows, index % parametersPerDisplay + 1);
        }
        const int half = m_width / 2;
        for (int row = 0; row < rows; ++row) {
            const int top = block.height;
            for (const int side : {0, 1}) {
                const int index = side * parametersPerDisplay + row;
                block.height =
                    std::max(block.height, cell(block, {side * half, top}, index, module.parameters[index]));
            }
            for (const int side : {0, 1})
                block.boxes.push_back({{side * half, top, half, block.height - top}});
        }
        return block;
    }

private:
    static int widthOf(const QString& text, const QFont& font)
    {
        return QFontMetrics(font).horizontalAdvance(text);
    }

    /// Wraps the text, cuts it short after `maxLines`, and gives its bottom edge.
    static int write(SheetBlock& block, QPoint corner, int width, const QString& whole, const QFont& font,
                     int maxLines)
    {
        constexpr int moreThanFits = 2000;
        const QString text = whole.left(moreThanFits).simplified();
        const QFontMetrics metrics(font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        QTextLayout layout(text, font);
        layout.setTextOption(option);
        layout.beginLayout();
        for (int number = 1; number <= maxLines && !text.isEmpty(); ++number) {
            QTextLine line = layout.createLine();
            if (!line.isValid())
                break;
            line.setLineWidth(width);
            block.words.push_back({corner + QPoint(0, metrics.ascent()),
                                   number == maxLines
                                       ? metrics.elidedText(text.mid(line.textStart()), Qt::ElideRight, width)
                                       : text.mid(line.textStart(), line.textLength()),
                                   font});
            corner.ry() += metrics.height();
        }
        layout.endLayout();
        return corner.y();
    }

    /// Gives the cell's bottom edge.
    int cell(SheetBlock& block, QPoint corner, int index, const Parameter& parameter) const
    {
        const SheetCell cell = sheetCellOf(parameter);
        const int top = corner.y() + sheetPadding / 2;
        const int left = corner.x() + sheetPadding + sheetNumberWidth;
        const int width = m_width / 2 - 2 * sheetPadding - sheetNumberWidth;
        const int level = top + QFontMetrics(m_name).ascent() - QFontMetrics(m_plain).ascent();
        write(block, {corner.x() + sheetPadding, level}, sheetNumberWidth, QString::number(index + 1),
              m_plain, 1);
        write(block, {left, top}, width, cell.name, m_name, 1);
        int bottom = top + QFontMetrics(m_name).height();
        const int before = width - widthOf(cell.settings, m_plain);
        if (before > widthOf(cell.name, m_name) + sheetGap)
            write(block, {left + before, level}, width, cell.settings, m_plain, 1);
        else
            bottom = write(block, {left, bottom}, width, cell.settings, m_plain, 2);
        bottom = write(block, {left, bottom}, width, cell.description, m_plain, 2);
        return write(block, {left, bottom}, width, cell.labels, m_labels, 2) + sheetPadding / 2;
    }

    int m_width;
    QFont m_title = sheetFont(160, QFont::Bold);
    QFont m_module = sheetFont(100, QFont::Bold);
    QFont m_name = sheetFont(85, QFont::Bold);
    QFont m_plain = sheetFont(70);
    QFont m_labels = sheetFont(70, QFont::Normal, true);
};

} // namespace

QPageSize paperFor(const QLocale& locale)
{
    using enum QLocale::Country;
    constexpr std::array letterLands{UnitedStates, Canada,     Mexico,    Belize,     Chile,
                                     Colombia,     CostaRica,  Guatemala, Nicaragua,  ElSalvador,
                                     Panama,       PuertoRico, Venezuela, Philippines};
    return QPageSize(std::ranges::count(letterLands, locale.territory()) > 0 ? QPageSize::Letter
                                                                             : QPageSize::A4);
}

QByteArray sheetOf(const Device& device, const QString& title, const QPageSize& paper)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("Midihorst");
    writer.setResolution(sheetResolution);
    writer.setPageLayout({paper, QPageLayout::Portrait, {15, 12, 15, 12}, QPageLayout::Millimeter});

    const SheetSetter setter(writer.width());
    const SheetBlock heading = setter.heading(title);
    const int foot = writer.height() - setter.footer(1, 1).height;

    std::vector<std::vector<SheetBlock>> pages;
    int used = 0;
    const auto add = [&](SheetBlock block) {
        if (pages.empty() || used + block.height + sheetGap > foot) {
            pages.push_back({heading});
            used = heading.height + sheetGap;
        }
        used += block.height + sheetGap;
        pages.back().push_back(std::move(block));
    };
    add(setter.paragraph(device.entry.description));
    if (device.deviceId != 0)
        add(setter.paragraph(Text::tr("Device ID (dd): %1").arg(device.deviceId)));
    for (int index = 0; index < modulesPerDevice; ++index) {
        if (const Place place = Place::ofModule(index); !device.module(place).isUnused())
            add(setter.region(device.module(place), place));
    }

    QPainter painter(&writer);
    for (int page = 0; page < countOf(pages); ++page) {
        if (page > 0)
            writer.newPage();
        int top = 0;
        for (const SheetBlock& block : pages[page]) {
            block.draw(painter, top);
            top += block.height + sheetGap;
        }
        setter.footer(page + 1, countOf(pages)).draw(painter, foot);
    }
    painter.end();
    return buffer.data();
}

} // namespace midihorst::editor
