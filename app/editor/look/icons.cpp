#include "app/editor/look/icons.h"

#include "app/editor/widgets/plain.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>

#ifdef QT_SVG_LIB
#include <QSvgRenderer>
#endif

namespace midihorst::editor {
namespace {

#ifdef QT_SVG_LIB
QString iconPath(const QString& name)
{
    return ":/icons/" + name + ".svg";
}

QPixmap renderIcon(const QString& name, int side)
{
    QPixmap picture(side, side);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    QSvgRenderer(iconPath(name)).render(&painter);
    return picture;
}
#else
// Without Qt's Svg, the build has drawn each icon once, and large.
QString iconPath(const QString& name)
{
    return ":/icons/" + name + ".png";
}

QPixmap renderIcon(const QString& name, int side)
{
    return QPixmap(iconPath(name)).scaled(side, side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}
#endif

/// Draws anew for each size in device pixels, and asks for the palette each time, so it follows the theme.
class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QString name) : m_name(std::move(name)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(m_name); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const int side = std::min(size.width(), size.height());
        if (side <= 0)
            return {};
        const QColor colour = tint(mode);
        const QString key = QString("icon %1 %2 %3").arg(m_name).arg(side).arg(colour.rgba());
        QPixmap picture;
        if (!QPixmapCache::find(key, &picture)) {
            picture = renderIcon(m_name, side);
            QPainter painter(&picture);
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(picture.rect(), colour);
            painter.end();
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(area.width(), area.height());
        QRect square(0, 0, side, side);
        square.moveCenter(area.center());
        const qreal ratio = painter->device()->devicePixelRatio();
        painter->drawPixmap(square, pixmap(square.size() * ratio, mode, state));
    }

private:
    [[nodiscard]] QColor tint(QIcon::Mode mode) const
    {
        const QPalette palette = QApplication::palette();
        if (mode == QIcon::Disabled)
            return palette.color(QPalette::Disabled, QPalette::WindowText);
        if (mode == QIcon::Selected)
            return palette.color(QPalette::HighlightedText);
        if (m_name == "error" || m_name == "record")
            return colourOf(Severity::Error, palette);
        if (m_name == "warning")
            return colourOf(Severity::Warning, palette);
        return palette.color(QPalette::WindowText);
    }

    QString m_name;
};

} // namespace

QIcon iconNamed(const QString& name)
{
    return QFile::exists(iconPath(name)) ? QIcon(new TintedIcon(name)) : QIcon();
}

QIcon applicationIcon()
{
    QIcon icon;
    for (const int side : {16, 32, 48, 64, 128, 256})
        icon.addPixmap(renderIcon("midihorst", side));
    return icon;
}

} // namespace midihorst::editor
