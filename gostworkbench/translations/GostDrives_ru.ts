<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU">
  <context>
    <name>GostDrives</name>
    <message>
      <source>Drawing</source>
      <translation>Чертёж</translation>
    </message>
    <message>
      <source>give a drawing.</source>
      <translation>укажите чертёж.</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Деталь</translation>
    </message>
    <message>
      <source>give a sprocket.</source>
      <translation>укажите звёздочку.</translation>
    </message>
    <message>
      <source>give a part or a drive made by GOST Drives.</source>
      <translation>укажите деталь или передачу, созданную в GOST Drives.</translation>
    </message>
    <message>
      <source>Bore of the small pulley</source>
      <translation>Диаметр отверстия малого шкива</translation>
    </message>
    <message>
      <source>Bore of the large pulley</source>
      <translation>Диаметр отверстия большого шкива</translation>
    </message>
    <message>
      <source>Small pulley</source>
      <translation>Малый шкив</translation>
    </message>
    <message>
      <source>Large pulley</source>
      <translation>Большой шкив</translation>
    </message>
    <message>
      <source>Load on each shaft</source>
      <translation>Нагрузка на каждый вал</translation>
    </message>
    <message>
      <source>Datum diameter of the small pulley</source>
      <translation>Расчётный диаметр малого шкива</translation>
    </message>
    <message>
      <source>Datum diameter of the large pulley</source>
      <translation>Расчётный диаметр большого шкива</translation>
    </message>
    <message>
      <source>Outside diameter</source>
      <translation>Наружный диаметр</translation>
    </message>
    <message>
      <source>GOST 20889</source>
      <translation>ГОСТ 20889</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Частота вращения</translation>
    </message>
    <message>
      <source>Rim width</source>
      <translation>Ширина обода</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>Передаточное число</translation>
    </message>
    <message>
      <source>Error of the ratio</source>
      <translation>Отклонение передаточного числа</translation>
    </message>
    <message>
      <source>Driven speed, without slip</source>
      <translation>Частота вращения ведомого вала без учёта скольжения</translation>
    </message>
    <message>
      <source>Centre distance by the short formula</source>
      <translation>Межосевое расстояние по приближённой формуле</translation>
    </message>
    <message>
      <source>Centre distance</source>
      <translation>Межосевое расстояние</translation>
    </message>
    <message>
      <source>Take-up: least centre distance</source>
      <translation>Наименьшее межосевое расстояние при регулировке</translation>
    </message>
    <message>
      <source>Take-up: greatest centre distance</source>
      <translation>Наибольшее межосевое расстояние при регулировке</translation>
    </message>
    <message>
      <source>The centre distance is above 2 (d1 + d2) = {most} mm, and the belts may flap. Use a shorter one, or larger pulleys.</source>
      <translation>Межосевое расстояние больше 2 (d1 + d2) = {most} мм, ремни могут хлопать. Уменьшите его или увеличьте шкивы.</translation>
    </message>
    <message>
      <source>The belt in hand gives a centre distance of {own} mm, and not the {wished} mm of the trial one.</source>
      <translation>Имеющийся ремень даёт межосевое расстояние {own} мм, а не предварительные {wished} мм.</translation>
    </message>
    <message>
      <source>The centre distance is under the advised 0.7 (d1 + d2) = {least} mm.</source>
      <translation>Межосевое расстояние меньше рекомендуемого 0,7 (d1 + d2) = {least} мм.</translation>
    </message>
    <message>
      <source>layout</source>
      <translation>схема</translation>
    </message>
    <message>
      <source>small pulley</source>
      <translation>малый шкив</translation>
    </message>
    <message>
      <source>large pulley</source>
      <translation>большой шкив</translation>
    </message>
    <message>
      <source>the wrap is {angle}°, and the table ends at {least}°. Move this pulley outwards.</source>
      <translation>угол обхвата равен {angle}°, а таблица кончается на {least}°. Сдвиньте этот шкив наружу.</translation>
    </message>
    <message>
      <source>The path is {path} mm and the belt {length} mm. Name a pulley that tensions.</source>
      <translation>Длина контура {path} мм, а ремня {length} мм. Укажите натяжной шкив.</translation>
    </message>
    <message>
      <source>Each pulley is rated at its ratio to the smallest other loaded pulley, and the last wrap of the table serves larger ones. The standard gives no rule for either.</source>
      <translation>Каждый шкив рассчитан по его отношению к наименьшему из других нагруженных шкивов, а для углов обхвата больше табличных взят последний. Стандарт не даёт правила ни для того, ни для другого.</translation>
    </message>
    <message>
      <source>write a belt's name, such as А-1250, A42, 13x1000 Li, 4L440 or SPA 1250; or its datum length in mm. Fan belts are not known.</source>
      <translation>напишите обозначение ремня, например А-1250, A42, 13x1000 Li, 4L440 или SPA 1250, либо его расчётную длину в мм. Вентиляторные ремни не поддерживаются.</translation>
    </message>
    <message>
      <source>«{letter}» may be section {russian} or {latin}. Write one of these two.</source>
      <translation>«{letter}» может означать сечение {russian} или {latin}. Напишите одно из двух.</translation>
    </message>
    <message>
      <source>no classical belt has this width and height. Write its name: SPA 1250.</source>
      <translation>ремня нормального сечения с такими шириной и высотой нет. Укажите его обозначение: SPA 1250.</translation>
    </message>
    <message>
      <source>write its section here too, as in A 1000 Li.</source>
      <translation>напишите здесь и его сечение, например A 1000 Li.</translation>
    </message>
    <message>
      <source>{size} mm outside, less {offset} mm</source>
      <translation>наружная длина {size} мм минус {offset} мм</translation>
    </message>
    <message>
      <source>{size} mm inside, and {offset} mm more</source>
      <translation>внутренняя длина {size} мм плюс {offset} мм</translation>
    </message>
    <message>
      <source>this reads as {length} mm long. Give a belt of {least} to {most} mm, or add Lp to a datum length.</source>
      <translation>получается длина {length} мм. Задайте ремень от {least} до {most} мм или добавьте Lp к расчётной длине.</translation>
    </message>
    <message>
      <source>Not used: {words}.</source>
      <translation>Не учтено: {words}.</translation>
    </message>
    <message>
      <source>«{typed}» is rated and modelled as a wrapped belt {name}.</source>
      <translation>«{typed}» рассчитан и построен как ремень {name} с обёрткой.</translation>
    </message>
    <message>
      <source>«{typed}» was read as section {name} with a datum length of {length} mm: {how}. Makers differ by up to 3 %. If your belt's Lp or Ld is printed on it, type that.</source>
      <translation>«{typed}» прочитано как сечение {name} с расчётной длиной {length} мм: {how}. У изготовителей расхождение до 3 %. Если на ремне указана Lp или Ld, введите её.</translation>
    </message>
    <message>
      <source>Datum diameter</source>
      <translation>Расчётный диаметр</translation>
    </message>
    <message>
      <source>Auto: the largest standard one that the face holds.</source>
      <translation>Авто: наибольший стандартный, который помещается на грани.</translation>
    </message>
    <message>
      <source>Grooves</source>
      <translation>Число канавок</translation>
    </message>
    <message>
      <source>Auto: as many as the face holds.</source>
      <translation>Авто: сколько поместится на грани.</translation>
    </message>
    <message>
      <source>they need {needed} mm, and the face has {size} mm. Use fewer, or a smaller section.</source>
      <translation>нужно {needed} мм, а на грани {size} мм. Уменьшите число канавок или сечение.</translation>
    </message>
    <message>
      <source>the face is too small for it. Use at most {most} mm.</source>
      <translation>грань для него мала. Задайте не больше {most} мм.</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Условия работы</translation>
    </message>
    <message>
      <source>light duty</source>
      <translation>лёгкий режим</translation>
    </message>
    <message>
      <source>medium duty</source>
      <translation>средний режим</translation>
    </message>
    <message>
      <source>heavy duty</source>
      <translation>тяжёлый режим</translation>
    </message>
    <message>
      <source>very heavy duty</source>
      <translation>очень тяжёлый режим</translation>
    </message>
    <message>
      <source>write light, medium, heavy, very heavy, or a machine. The nearest are: {names}.</source>
      <translation>укажите режим (лёгкий, средний, тяжёлый, очень тяжёлый) или машину. Ближайшие: {names}.</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Мощность</translation>
    </message>
    <message>
      <source>On the driving shaft.</source>
      <translation>На ведущем валу.</translation>
    </message>
    <message>
      <source>Speed of the driver</source>
      <translation>Частота вращения ведущего вала</translation>
    </message>
    <message>
      <source>Of the driving shaft.</source>
      <translation>Частота вращения ведущего вала.</translation>
    </message>
    <message>
      <source>Edition of GOST 1284.3</source>
      <translation>Редакция ГОСТ 1284.3</translation>
    </message>
    <message>
      <source>That of 1996 is in force, and often calls for more belts. Narrow belts follow neither.</source>
      <translation>Действует редакция 1996 года; по ней ремней часто нужно больше. На узкие ремни не распространяется ни одна.</translation>
    </message>
    <message>
      <source>of 1980</source>
      <translation>1980 года</translation>
    </message>
    <message>
      <source>of 1996</source>
      <translation>1996 года</translation>
    </message>
    <message>
      <source>Belt in hand</source>
      <translation>Имеющийся ремень</translation>
    </message>
    <message>
      <source>Its name, such as А-1250, A42, 13x1000 Li, 4L440 or SPA 1250; or its datum length.</source>
      <translation>Его обозначение, например А-1250, A42, 13x1000 Li, 4L440 или SPA 1250, либо расчётная длина.</translation>
    </message>
    <message>
      <source>Class of the belts</source>
      <translation>Класс ремней</translation>
    </message>
    <message>
      <source>As on the belt, or in the order. Auto: that in the belt's name, or else II.</source>
      <translation>Как на ремне или в заказе. Авто: из обозначения ремня, иначе II.</translation>
    </message>
    <message>
      <source>Duty</source>
      <translation>Режим работы</translation>
    </message>
    <message>
      <source>Peak load up to 120, 150, 200 or 300 %. Or pick the driven machine from the list.</source>
      <translation>Кратковременная нагрузка до 120, 150, 200 или 300 %. Можно выбрать приводимую машину из списка.</translation>
    </message>
    <message>
      <source>Driver</source>
      <translation>Тип двигателя</translation>
    </message>
    <message>
      <source>I: ordinary AC motor, shunt DC motor, turbine. II: compound DC motor, engine above 600 rpm. III: high-torque AC motor, series DC motor, engine below 600 rpm.</source>
      <translation>I: электродвигатель переменного тока общего применения, шунтовой постоянного тока, турбина. II: компаундный постоянного тока, ДВС свыше 600 об/мин. III: переменного тока с повышенным пусковым моментом, сериесный постоянного тока, ДВС ниже 600 об/мин.</translation>
    </message>
    <message>
      <source>I: ordinary AC motor</source>
      <translation>I: обычный электродвигатель</translation>
    </message>
    <message>
      <source>II: fast engine</source>
      <translation>II: быстроходный ДВС</translation>
    </message>
    <message>
      <source>III: high torque</source>
      <translation>III: большой пусковой момент</translation>
    </message>
    <message>
      <source>Shifts</source>
      <translation>Число смен</translation>
    </message>
    <message>
      <source>1, 2 or 3 a day.</source>
      <translation>1, 2 или 3 в сутки.</translation>
    </message>
    <message>
      <source>Reversing or frequent starts</source>
      <translation>Реверс или частые пуски</translation>
    </message>
    <message>
      <source>Raises the service factor by a tenth.</source>
      <translation>Увеличивает коэффициент режима работы в 1,1 раза.</translation>
    </message>
    <message>
      <source>Belts</source>
      <translation>Число ремней</translation>
    </message>
    <message>
      <source>Auto: as many as the power needs.</source>
      <translation>Авто: сколько требуется по мощности.</translation>
    </message>
    <message>
      <source>Least margin of power</source>
      <translation>Наименьший запас мощности</translation>
    </message>
    <message>
      <source>Belts are added until they carry this much more.</source>
      <translation>Ремни добавляются, пока не будет такого запаса.</translation>
    </message>
    <message>
      <source>Preferred lengths only</source>
      <translation>Только длины основного ряда</translation>
    </message>
    <message>
      <source>Leaves out the intermediate belt lengths.</source>
      <translation>Промежуточные длины ремней не рассматриваются.</translation>
    </message>
    <message>
      <source>Automatic tensioning</source>
      <translation>Автоматическое натяжение</translation>
    </message>
    <message>
      <source>By a weight or a spring. The pre-tension then leaves out the centrifugal pull.</source>
      <translation>Грузом или пружиной. Тогда центробежная сила в предварительное натяжение не входит.</translation>
    </message>
    <message>
      <source>Factor for the number of belts</source>
      <translation>Коэффициент числа ремней</translation>
    </message>
    <message>
      <source>Length factor</source>
      <translation>Коэффициент длины ремня</translation>
    </message>
    <message>
      <source>the belt in hand is of class {name}. Write auto.</source>
      <translation>имеющийся ремень относится к классу {name}. Напишите «авто».</translation>
    </message>
    <message>
      <source>the section names another belt. Clear one of the two.</source>
      <translation>в сечении указан другой ремень. Очистите одно из двух полей.</translation>
    </message>
    <message>
      <source>a bare length needs a section. Choose one, or write as in А-1250.</source>
      <translation>к одной длине нужно сечение. Выберите его или напишите по образцу А-1250.</translation>
    </message>
    <message>
      <source>the belt in hand is of section {name}. Choose that, or clear the belt.</source>
      <translation>у имеющегося ремня сечение {name}. Выберите его или очистите поле ремня.</translation>
    </message>
    <message>
      <source>Rim</source>
      <translation>Обод</translation>
    </message>
    <message>
      <source>Groove</source>
      <translation>Канавка</translation>
    </message>
    <message>
      <source>Run-out, form and balance</source>
      <translation>Биение, форма и балансировка</translation>
    </message>
    <message>
      <source>GOST 20889-88</source>
      <translation>ГОСТ 20889-88</translation>
    </message>
    <message>
      <source>DIN 2211, through makers' catalogues</source>
      <translation>DIN 2211, по каталогам изготовителей</translation>
    </message>
    <message>
      <source>GOST 20889-88 for sections Z to EO. For others, see the Data sheet</source>
      <translation>ГОСТ 20889-88 для сечений от Z до EO. Для остальных см. таблицу данных</translation>
    </message>
    <message>
      <source>Our own choice</source>
      <translation>Наш собственный выбор</translation>
    </message>
    <message>
      <source>Accuracy</source>
      <translation>Точность</translation>
    </message>
    <message>
      <source>Sets the run-out and the unbalance. Left out, it counts as over 960 rpm.</source>
      <translation>Определяет биение и дисбаланс. Если не задана, считается выше 960 об/мин.</translation>
    </message>
    <message>
      <source>Tolerance of the groove angle, ±</source>
      <translation>Допуск угла канавки, ±</translation>
    </message>
    <message>
      <source>Auto: by the section.</source>
      <translation>Авто: по сечению.</translation>
    </message>
    <message>
      <source>Run-out of the flanks</source>
      <translation>Биение рабочих поверхностей</translation>
    </message>
    <message>
      <source>Auto: by the diameter and the speed.</source>
      <translation>Авто: по диаметру и частоте вращения.</translation>
    </message>
    <message>
      <source>Roughness of the flanks</source>
      <translation>Шероховатость рабочих поверхностей</translation>
    </message>
    <message>
      <source>Auto: Ra 2.5.</source>
      <translation>Авто: Ra 2,5.</translation>
    </message>
    <message>
      <source>Edge radius</source>
      <translation>Радиус закругления кромки канавки</translation>
    </message>
    <message>
      <source>Field of the datum diameter</source>
      <translation>Поле допуска расчётного диаметра</translation>
    </message>
    <message>
      <source>Auto: h11.</source>
      <translation>Авто: h11.</translation>
    </message>
    <message>
      <source>Permitted unbalance</source>
      <translation>Допустимый дисбаланс</translation>
    </message>
    <message>
      <source>Auto: by the belt's speed, from the print of 1988. None for narrow sections.</source>
      <translation>Авто: по скорости ремня, по изданию 1988 года. Для узких сечений не назначается.</translation>
    </message>
    <message>
      <source>Pick a standard one or type your own.</source>
      <translation>Выберите стандартный или введите свой.</translation>
    </message>
    <message>
      <source>From 1 to 30.</source>
      <translation>От 1 до 30.</translation>
    </message>
    <message>
      <source>the lands between grooves are too narrow. Use at most {most} mm.</source>
      <translation>перемычки между канавками слишком узки. Задайте не более {most} мм.</translation>
    </message>
    <message>
      <source>Belt section</source>
      <translation>Сечение ремня</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>Стандарт</translation>
    </message>
    <message>
      <source>Groove angle</source>
      <translation>Угол профиля канавки</translation>
    </message>
    <message>
      <source>Datum width</source>
      <translation>Расчётная ширина канавки</translation>
    </message>
    <message>
      <source>Width at the top</source>
      <translation>Ширина канавки по наружному диаметру</translation>
    </message>
    <message>
      <source>From Wp, b and α</source>
      <translation>По Wp, b и α</translation>
    </message>
    <message>
      <source>Height above the datum</source>
      <translation>Высота канавки над расчётной шириной</translation>
    </message>
    <message>
      <source>Depth below the datum</source>
      <translation>Глубина канавки ниже расчётной ширины</translation>
    </message>
    <message>
      <source>Depth of the groove</source>
      <translation>Глубина канавки</translation>
    </message>
    <message>
      <source>Groove pitch</source>
      <translation>Расстояние между осями канавок</translation>
    </message>
    <message>
      <source>From the face to the first groove</source>
      <translation>Расстояние от торца до оси крайней канавки</translation>
    </message>
    <message>
      <source>Radial run-out of the rim, degree of GOST 24643</source>
      <translation>Радиальное биение обода, степень по ГОСТ 24643</translation>
    </message>
    <message>
      <source>Cylindricity of the rim, degree of GOST 24643</source>
      <translation>Цилиндричность обода, степень по ГОСТ 24643</translation>
    </message>
    <message>
      <source>section {name} needs at least {least} mm. Use a larger diameter.</source>
      <translation>для сечения {name} нужно не меньше {least} мм. Увеличьте диаметр.</translation>
    </message>
    <message>
      <source>Or take a smaller section.</source>
      <translation>Или выберите сечение поменьше.</translation>
    </message>
    <message>
      <source>A pulley under {size} mm shortens the life of a section {name} belt.</source>
      <translation>Шкив меньше {size} мм сокращает ресурс ремня сечения {name}.</translation>
    </message>
    <message>
      <source>Balance dynamically.</source>
      <translation>Балансировать динамически.</translation>
    </message>
    <message>
      <source>Balance dynamically to {most} g·m.</source>
      <translation>Балансировать динамически. Допустимый дисбаланс {most} г·м.</translation>
    </message>
    <message>
      <source>Balance statically to {most} g·m.</source>
      <translation>Балансировать статически. Допустимый дисбаланс {most} г·м.</translation>
    </message>
    <message>
      <source>Balance statically.</source>
      <translation>Балансировать статически.</translation>
    </message>
    <message>
      <source>Balance statically if the belt runs above 5 m/s.</source>
      <translation>Балансировать статически при скорости ремня выше 5 м/с.</translation>
    </message>
    <message>
      <source>{most} g·m up to {speed} m/s</source>
      <translation>{most} г·м до {speed} м/с</translation>
    </message>
    <message>
      <source>Balance statically if the belt runs above 5 m/s. Permitted unbalance: {bands}.</source>
      <translation>Балансировать статически при скорости ремня выше 5 м/с. Допустимый дисбаланс: {bands}.</translation>
    </message>
    <message>
      <source>Outside diameter, to GOST 24643-81: radial run-out to the bore of degree {runout}, cylindricity of degree {form}.</source>
      <translation>Допуски наружного диаметра по ГОСТ 24643-81: радиального биения относительно отверстия - по {runout}-й степени, цилиндричности - по {form}-й.</translation>
    </message>
    <message>
      <source>DIN 2211 was not seen: the groove and its tolerances come from makers' catalogues, and the limits of f from only one.</source>
      <translation>Текст DIN 2211 не был доступен: канавка и её допуски взяты из каталогов изготовителей, а отклонения f — только из одного.</translation>
    </message>
    <message>
      <source>The usual edge radius and the least rim are our own, borrowed from sections Z to C. So are the usual field of the datum diameter, run-out, roughness and balancing.</source>
      <translation>Обычный радиус кромки и наименьшая толщина обода выбраны нами по сечениям от Z до C. Так же выбраны обычные поле допуска расчётного диаметра, биение, шероховатость и балансировка.</translation>
    </message>
    <message>
      <source>The groove and its tolerances were read in the first print of GOST 20889-88. The tables of GOST 24643 were not seen, so only its degrees are named.</source>
      <translation>Канавка и её допуски прочитаны в первом издании ГОСТ 20889-88. Таблицы ГОСТ 24643 не были доступны, поэтому указаны только степени точности.</translation>
    </message>
    <message>
      <source>The diameter lies between the ranges of two angles; we take the larger.</source>
      <translation>Диаметр лежит между диапазонами двух углов; принят больший угол.</translation>
    </message>
    <message>
      <source>GOST 1284.1-89 bars section EO from new drives.</source>
      <translation>ГОСТ 1284.1-89 не допускает сечение EO в новых передачах.</translation>
    </message>
    <message>
      <source>The unbalance is that of the print of 1988. Other prints are recalled to allow a hundred times less: check yours, and give it under Accuracy.</source>
      <translation>Дисбаланс взят из издания 1988 года. Другие издания, по памяти, допускают в сто раз меньше: сверьтесь со своим и задайте значение в группе «Точность».</translation>
    </message>
    <message>
      <source>The table of unbalance ends at 30 m/s. Give your own under Accuracy.</source>
      <translation>Таблица дисбаланса кончается на 30 м/с. Задайте своё значение в группе «Точность».</translation>
    </message>
    <message>
      <source>groove</source>
      <translation>канавка</translation>
    </message>
    <message>
      <source>GOST 1284.3-96 rates section {name} only up to class II. Use such a class, or section E(Д).</source>
      <translation>ГОСТ 1284.3-96 даёт мощности для сечения {name} только до класса II. Возьмите такой класс или сечение E(Д).</translation>
    </message>
    <message>
      <source>GOST 1284.1-89</source>
      <translation>ГОСТ 1284.1-89</translation>
    </message>
    <message>
      <source>V-belts</source>
      <translation>Ремни клиновые</translation>
    </message>
    <message>
      <source>The table of length factors starts at {least} mm, and this belt is shorter: it may carry less. Give its length factor, from its maker.</source>
      <translation>Таблица коэффициентов длины начинается с {least} мм, а этот ремень короче и может передавать меньше. Задайте коэффициент длины по данным изготовителя.</translation>
    </message>
    <message>
      <source>This belt is longer than the table's longest, whose length factor is taken.</source>
      <translation>Этот ремень длиннее самого длинного в таблице; принят коэффициент длины последнего.</translation>
    </message>
    <message>
      <source>The length factor is interpolated between standard lengths.</source>
      <translation>Коэффициент длины получен интерполяцией между стандартными длинами.</translation>
    </message>
    <message>
      <source>Pulley {number}</source>
      <translation>Шкив {number}</translation>
    </message>
    <message>
      <source>Pulleys</source>
      <translation>Шкивы</translation>
    </message>
    <message>
      <source>List the pulleys as the belt meets them. An idler outside runs on its back.</source>
      <translation>Перечисляйте шкивы по ходу ремня. Ролик снаружи катится по его спинке.</translation>
    </message>
    <message>
      <source>By a driven pulley. Auto: all that the others leave.</source>
      <translation>Для ведомого шкива. Авто: всё, что оставляют другие.</translation>
    </message>
    <message>
      <source>give 3 to 8 rows of x, y, diameter and, if needed, role and power.</source>
      <translation>задайте от 3 до 8 строк: x, y, диаметр и, если нужно, назначение и мощность.</translation>
    </message>
    <message>
      <source>use at least three pulleys, and let one of them be driven.</source>
      <translation>нужно не меньше трёх шкивов, и хотя бы один из них ведомый.</translation>
    </message>
    <message>
      <source>pulleys {a} and {b} would touch. Move one.</source>
      <translation>шкивы {a} и {b} соприкоснутся. Сдвиньте один из них.</translation>
    </message>
    <message>
      <source>the belt cannot run this way: it misses a pulley, rubs on one or crosses itself. List the pulleys in the order of the loop, and check each idler's side.</source>
      <translation>ремень так не пройдёт: он минует шкив, трётся о шкив или пересекает сам себя. Перечислите шкивы по ходу ремня и проверьте сторону каждого ролика.</translation>
    </message>
    <message>
      <source>this pulley is unused. Give the number of one in use, or 0.</source>
      <translation>этот шкив не используется. Укажите номер используемого шкива или 0.</translation>
    </message>
    <message>
      <source>the driven pulleys take more than this. Raise it.</source>
      <translation>ведомые шкивы отбирают больше. Увеличьте мощность.</translation>
    </message>
    <message>
      <source>Pulley that tensions</source>
      <translation>Номер натяжного шкива</translation>
    </message>
    <message>
      <source>Its number: it is moved until the path is as long as a standard belt. 0 moves none.</source>
      <translation>Его номер: шкив сдвигается, пока контур не станет равен стандартному ремню. 0 — ничего не сдвигать.</translation>
    </message>
    <message>
      <source>Pulley on the output shaft</source>
      <translation>Шкив на выходном валу</translation>
    </message>
    <message>
      <source>Its number: the output results are of this one. Auto: the first driven pulley.</source>
      <translation>Его номер: к нему относятся выходные величины. Авто: первый ведомый шкив.</translation>
    </message>
    <message>
      <source>Path as modelled</source>
      <translation>Длина контура ремня в модели</translation>
    </message>
    <message>
      <source>The tensioner moved by</source>
      <translation>Перемещение натяжного шкива</translation>
    </message>
    <message>
      <source>Position of the tensioner, X</source>
      <translation>Координата X натяжного шкива</translation>
    </message>
    <message>
      <source>Position of the tensioner, Y</source>
      <translation>Координата Y натяжного шкива</translation>
    </message>
    <message>
      <source>Pulley that sets the number of belts</source>
      <translation>Шкив, определяющий число ремней</translation>
    </message>
    <message>
      <source>Measured on the belt's datum line.</source>
      <translation>По расчётной линии ремня.</translation>
    </message>
    <message>
      <source>Speed, without slip</source>
      <translation>Частота вращения без учёта скольжения</translation>
    </message>
    <message>
      <source>Margin of power</source>
      <translation>Запас по мощности</translation>
    </message>
    <message>
      <source>Clause 4</source>
      <translation>П. 4</translation>
    </message>
    <message>
      <source>Load on the shaft</source>
      <translation>Нагрузка на вал</translation>
    </message>
    <message>
      <source>Torque</source>
      <translation>Крутящий момент</translation>
    </message>
    <message>
      <source>Flat rim</source>
      <translation>Гладкий обод</translation>
    </message>
    <message>
      <source>GOST 1284.3-80</source>
      <translation>ГОСТ 1284.3-80</translation>
    </message>
    <message>
      <source>GOST 1284.3-80. V-belts of normal sections: transmitted powers</source>
      <translation>ГОСТ 1284.3-80. Ремни приводные клиновые нормальных сечений. Передаваемые мощности</translation>
    </message>
    <message>
      <source>Read in a damaged copy of the 1987 reprint.</source>
      <translation>Использована повреждённая копия переиздания 1987 г.</translation>
    </message>
    <message>
      <source>GOST 1284.3-96</source>
      <translation>ГОСТ 1284.3-96</translation>
    </message>
    <message>
      <source>GOST 1284.3-96. V-belts of normal sections: transmitted powers</source>
      <translation>ГОСТ 1284.3-96. Ремни приводные клиновые нормальных сечений. Передаваемые мощности</translation>
    </message>
    <message>
      <source>Read in a damaged copy of the first print; its amendments were not seen.</source>
      <translation>Прочитан по повреждённой копии первого издания; изменения к нему не просмотрены.</translation>
    </message>
    <message>
      <source>Table 10</source>
      <translation>Табл. 10</translation>
    </message>
    <message>
      <source>Clause 2.1</source>
      <translation>П. 2.1</translation>
    </message>
    <message>
      <source>Clause 2.2</source>
      <translation>П. 2.2</translation>
    </message>
    <message>
      <source>Clause 10</source>
      <translation>П. 10</translation>
    </message>
    <message>
      <source>Table 9</source>
      <translation>Табл. 9</translation>
    </message>
    <message>
      <source>Table 8</source>
      <translation>Табл. 8</translation>
    </message>
    <message>
      <source>Table 11</source>
      <translation>Табл. 11</translation>
    </message>
    <message>
      <source>Clause 5</source>
      <translation>П. 5</translation>
    </message>
    <message>
      <source>Tables 1 to 7</source>
      <translation>Табл. 1–7</translation>
    </message>
    <message>
      <source>linear interpolation between the cells</source>
      <translation>линейная интерполяция между значениями таблицы</translation>
    </message>
    <message>
      <source>{power} kW at {diameter} mm, ratio {ratio}, {speed} rpm</source>
      <translation>{power} кВт при {diameter} мм, отношении {ratio}, {speed} об/мин</translation>
    </message>
    <message>
      <source>Ck is taken as 0.90; our copy of Table 11 shows 0.80, out of order.</source>
      <translation>Принято Ck = 0,90; в использованном экземпляре стандарта в табл. 11 указано 0,80, что нарушает убывание ряда.</translation>
    </message>
    <message>
      <source>GOST 1284.3-96 has replaced this edition, and often calls for more belts.</source>
      <translation>Эту редакцию заменил ГОСТ 1284.3-96; по нему часто нужно больше ремней.</translation>
    </message>
    <message>
      <source>Table 1</source>
      <translation>Табл. 1</translation>
    </message>
    <message>
      <source>Clause 3.3</source>
      <translation>П. 3.3</translation>
    </message>
    <message>
      <source>Clause 3.3.5</source>
      <translation>П. 3.3.5</translation>
    </message>
    <message>
      <source>Clause 3.3.7</source>
      <translation>П. 3.3.7</translation>
    </message>
    <message>
      <source>Table 19</source>
      <translation>Табл. 19</translation>
    </message>
    <message>
      <source>Table 18</source>
      <translation>Табл. 18</translation>
    </message>
    <message>
      <source>Clause 3.5.1</source>
      <translation>П. 3.5.1</translation>
    </message>
    <message>
      <source>Table 20</source>
      <translation>Табл. 20</translation>
    </message>
    <message>
      <source>GOST 1284.3-96, belts of class {name}</source>
      <translation>ГОСТ 1284.3-96, ремни класса {name}</translation>
    </message>
    <message>
      <source>Tables 12 to 17</source>
      <translation>Табл. 12–17</translation>
    </message>
    <message>
      <source>Tables 5 to 11</source>
      <translation>Табл. 5–11</translation>
    </message>
    <message>
      <source>The cells of N0 come from a law that gives the printed ones to 0.005 kW.</source>
      <translation>Значения N0 вычислены по зависимости, которая повторяет напечатанные с точностью 0,005 кВт.</translation>
    </message>
    <message>
      <source>Table 5 is lost in our copy: N0 is that of 1980, which is on the safe side.</source>
      <translation>Табл. 5 в нашей копии утрачена: N0 принята по редакции 1980 года, что идёт в запас.</translation>
    </message>
    <message>
      <source>Table 20 gives a range for Ck. Its low end is taken.</source>
      <translation>Табл. 20 даёт для Ck диапазон. Принята его нижняя граница.</translation>
    </message>
    <message>
      <source>Half of Table 1 is lost in our copy, so Cp is that of 1980. The two agree where both can be read, but for a 1.0 in place of 1.1 for medium duty in one shift.</source>
      <translation>Половина табл. 1 в нашей копии утрачена, поэтому Cp принят по редакции 1980 года. Читаемые значения совпадают, кроме 1,0 вместо 1,1 для среднего режима в одну смену.</translation>
    </message>
    <message>
      <source>Optibelt</source>
      <translation>Каталог Optibelt</translation>
    </message>
    <message>
      <source>Optibelt. Technical manual of V-belt drives: wrapped narrow belts SK</source>
      <translation>Optibelt. Техническое руководство по клиноремённым передачам: узкие ремни с обёрткой SK</translation>
    </message>
    <message>
      <source>The law is our fit to its tables, to 0.01 kW. Other makers' belts may carry less.</source>
      <translation>Зависимость подобрана нами по его таблицам с точностью 0,01 кВт. Ремни других изготовителей могут передавать меньше.</translation>
    </message>
    <message>
      <source>Constant of the section</source>
      <translation>Постоянная сечения</translation>
    </message>
    <message>
      <source>Diameter times speed, in thousands</source>
      <translation>Произведение диаметра на частоту вращения, в тысячах</translation>
    </message>
    <message>
      <source>Power of one belt at a ratio of 1</source>
      <translation>Мощность одного ремня при передаточном отношении 1</translation>
    </message>
    <message>
      <source>Addition for the ratio, for each 1000 rpm</source>
      <translation>Добавка за передаточное отношение на каждые 1000 об/мин</translation>
    </message>
    <message>
      <source>one maker's rating (Optibelt SK)</source>
      <translation>данные одного изготовителя (Optibelt SK)</translation>
    </message>
    <message>
      <source>This rating is one maker's, for Optibelt's wrapped SK belts; cheaper belts may carry less. The service, the wrap and the take-up are by GOST 1284.3-80, whatever the edition and the class.</source>
      <translation>Мощности приняты по данным одного изготовителя, для ремней Optibelt SK с обёрткой; более дешёвые могут передавать меньше. Режим работы, угол обхвата и регулировка — по ГОСТ 1284.3-80, независимо от редакции и класса.</translation>
    </message>
    <message>
      <source>N0 is that of the last row, {size} mm and more.</source>
      <translation>Мощность N0 принята по последней строке таблицы: {size} мм и более.</translation>
    </message>
    <message>
      <source>GOST 20889-88. Pulleys for V-belts of normal sections</source>
      <translation>ГОСТ 20889-88. Шкивы для приводных клиновых ремней нормальных сечений</translation>
    </message>
    <message>
      <source>Belt drive handbooks</source>
      <translation>Справочники по ремённым передачам</translation>
    </message>
    <message>
      <source>Machine elements: the tension of V-belts and the load on the shafts</source>
      <translation>Детали машин: натяжение клиновых ремней и нагрузка на валы</translation>
    </message>
    <message>
      <source>As reproduced in course projects; no handbook was seen in the original.</source>
      <translation>По изложению в курсовых проектах; с оригиналами справочников не сверено.</translation>
    </message>
    <message>
      <source>Clause 3.3.8</source>
      <translation>П. 3.3.8</translation>
    </message>
    <message>
      <source>Mass of a metre of belt</source>
      <translation>Масса метра ремня</translation>
    </message>
    <message>
      <source>Service factor for one shift</source>
      <translation>Коэффициент режима при односменной работе</translation>
    </message>
    <message>
      <source>Service factor of the duty, for one shift</source>
      <translation>Табличный коэффициент режима при односменной работе</translation>
    </message>
    <message>
      <source>Stiffness of the belt</source>
      <translation>Жёсткость ремня</translation>
    </message>
    <message>
      <source>Datum width of the belt</source>
      <translation>Расчётная ширина ремня</translation>
    </message>
    <message>
      <source>Centre distance at which the pulleys touch</source>
      <translation>Межосевое расстояние, при котором шкивы касаются</translation>
    </message>
    <message>
      <source>Length of the path at that distance</source>
      <translation>Длина контура при этом расстоянии</translation>
    </message>
    <message>
      <source>Share of the length for stretching</source>
      <translation>Коэффициент вытяжки ремня</translation>
    </message>
    <message>
      <source>Share of the length for its tolerance</source>
      <translation>Коэффициент отклонения длины ремня</translation>
    </message>
    <message>
      <source>Take-up: the centre distance must grow by</source>
      <translation>Регулировка: увеличение межосевого расстояния</translation>
    </message>
    <message>
      <source>Take-up: it must shrink by</source>
      <translation>Регулировка: его уменьшение</translation>
    </message>
    <message>
      <source>Room to put the belts on</source>
      <translation>Возможность надеть ремни</translation>
    </message>
    <message>
      <source>The pulleys would touch before the belts could be put on. Use a longer belt.</source>
      <translation>Шкивы соприкоснутся раньше, чем удастся надеть ремни. Возьмите ремень длиннее.</translation>
    </message>
    <message>
      <source>Table 21</source>
      <translation>Табл. 21</translation>
    </message>
    <message>
      <source>Clause 3.6.1</source>
      <translation>П. 3.6.1</translation>
    </message>
    <message>
      <source>a belt that is run in</source>
      <translation>приработанный ремень</translation>
    </message>
    <message>
      <source>Clause 3.4</source>
      <translation>П. 3.4</translation>
    </message>
    <message>
      <source>automatic tensioning</source>
      <translation>автоматическое натяжение</translation>
    </message>
    <message>
      <source>Clause 3.6</source>
      <translation>П. 3.6</translation>
    </message>
    <message>
      <source>Table 3</source>
      <translation>Табл. 3</translation>
    </message>
    <message>
      <source>Clause 3.4.1</source>
      <translation>П. 3.4.1</translation>
    </message>
    <message>
      <source>Clause 11</source>
      <translation>П. 11</translation>
    </message>
    <message>
      <source>Task</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <source>Belt length and wrap</source>
      <translation>Длина ремня и угол обхвата</translation>
    </message>
    <message>
      <source>Number of belts</source>
      <translation>Число ремней</translation>
    </message>
    <message>
      <source>Belts and mounting</source>
      <translation>Ремни и монтаж</translation>
    </message>
    <message>
      <source>Handbook formula</source>
      <translation>Формула из справочника</translation>
    </message>
    <message>
      <source>Service factor</source>
      <translation>Коэффициент динамичности нагрузки и режима работы</translation>
    </message>
    <message>
      <source>Rated by</source>
      <translation>Расчёт по</translation>
    </message>
    <message>
      <source>Belt speed</source>
      <translation>Скорость ремня</translation>
    </message>
    <message>
      <source>Length for the given positions</source>
      <translation>Длина ремня при заданном положении валов</translation>
    </message>
    <message>
      <source>Belt length</source>
      <translation>Расчётная длина ремня</translation>
    </message>
    <message>
      <source>Wrap angle</source>
      <translation>Угол обхвата</translation>
    </message>
    <message>
      <source>Rated power of one belt</source>
      <translation>Номинальная мощность, передаваемая одним ремнём</translation>
    </message>
    <message>
      <source>Wrap factor</source>
      <translation>Коэффициент угла обхвата</translation>
    </message>
    <message>
      <source>Power of one belt in service</source>
      <translation>Мощность, передаваемая одним ремнём в условиях эксплуатации</translation>
    </message>
    <message>
      <source>Belts, before rounding</source>
      <translation>Число ремней до округления</translation>
    </message>
    <message>
      <source>Belts by the edition of 1980</source>
      <translation>Ремней по редакции 1980 года</translation>
    </message>
    <message>
      <source>Belts by the edition of 1996</source>
      <translation>Ремней по редакции 1996 года</translation>
    </message>
    <message>
      <source>Belt</source>
      <translation>Обозначение ремня</translation>
    </message>
    <message>
      <source>Belt, for the order</source>
      <translation>Ремень, обозначение для заказа</translation>
    </message>
    <message>
      <source>Take-up: shortest path</source>
      <translation>Наименьшая длина контура при регулировке</translation>
    </message>
    <message>
      <source>Take-up: longest path</source>
      <translation>Наибольшая длина контура при регулировке</translation>
    </message>
    <message>
      <source>Pre-tension of one belt</source>
      <translation>Сила предварительного натяжения ветви одного ремня</translation>
    </message>
    <message>
      <source>Tension check: span</source>
      <translation>Контроль натяжения: длина ветви</translation>
    </message>
    <message>
      <source>Tension check: force on one belt</source>
      <translation>Контроль натяжения: сила на один ремень</translation>
    </message>
    <message>
      <source>Tension check: least force on a new belt</source>
      <translation>Контроль натяжения: наименьшее усилие для нового ремня</translation>
    </message>
    <message>
      <source>Tension check: greatest force on a new belt</source>
      <translation>Контроль натяжения: наибольшее усилие для нового ремня</translation>
    </message>
    <message>
      <source>Tension check: deflection</source>
      <translation>Контроль натяжения: прогиб</translation>
    </message>
    <message>
      <source>The wrap is under 120°. Use a longer centre distance.</source>
      <translation>Угол обхвата меньше 120°. Увеличьте межосевое расстояние.</translation>
    </message>
    <message>
      <source>Clause 3 gives section Z to powers up to 2 kW.</source>
      <translation>По п. 3 сечение Z(О) применяют при мощности до 2 кВт.</translation>
    </message>
    <message>
      <source>Clause 3 gives section EO to powers above 200 kW.</source>
      <translation>По п. 3 сечение EO(Е) применяют при мощности свыше 200 кВт.</translation>
    </message>
    <message>
      <source>More than six belts share the load unevenly.</source>
      <translation>Если ремней больше шести, они нагружены неравномерно.</translation>
    </message>
    <message>
      <source>Check the tension in the middle of the span. The formula of that force is lost in our copy, and inferred from its legend.</source>
      <translation>Натяжение проверяют в середине ветви. Формула этого усилия в нашей копии утрачена и восстановлена по пояснениям к ней.</translation>
    </message>
    <message>
      <source>Check the tension in the middle of the span. For new belts use 1.2 to 1.4 times the force, as GOST 1284.3-96 has it; their stiffness is left out.</source>
      <translation>Натяжение проверяют в середине ветви. Для новых ремней усилие берут в 1,2–1,4 раза больше, как в ГОСТ 1284.3-96; их жёсткость не учтена.</translation>
    </message>
    <message>
      <source>The belt is modelled 0.5 mm lower than such belts are made today.</source>
      <translation>Ремень в модели на 0,5 мм ниже, чем выпускаемые сейчас.</translation>
    </message>
    <message>
      <source>On pulleys of 50 and 56 mm use belts with polyester cord.</source>
      <translation>На шкивах 50 и 56 мм применяйте ремни с полиэфирным кордшнуром.</translation>
    </message>
    <message>
      <source>auto</source>
      <translation>авто</translation>
    </message>
    <message>
      <source>solid</source>
      <translation>монолитный</translation>
    </message>
    <message>
      <source>webbed</source>
      <translation>с диском</translation>
    </message>
    <message>
      <source>spoked</source>
      <translation>со спицами</translation>
    </message>
    <message>
      <source>Body</source>
      <translation>Конструкция шкива</translation>
    </message>
    <message>
      <source>Auto: solid up to three bores, webbed up to 300 mm, then spoked.</source>
      <translation>Авто: монолитный до трёх диаметров отверстия, с диском до 300 мм, дальше со спицами.</translation>
    </message>
    <message>
      <source>Web thickness</source>
      <translation>Толщина диска</translation>
    </message>
    <message>
      <source>Auto: 1.25 times the rim under the grooves.</source>
      <translation>Авто: 1,25 толщины обода под канавками.</translation>
    </message>
    <message>
      <source>Lightening holes</source>
      <translation>Число отверстий в диске</translation>
    </message>
    <message>
      <source>In a web; 0 for none. Auto: 4 or 6 where they fit.</source>
      <translation>Облегчающие отверстия; 0 — без них. Авто: 4 или 6, если помещаются.</translation>
    </message>
    <message>
      <source>Spokes</source>
      <translation>Число спиц</translation>
    </message>
    <message>
      <source>Auto: 4 up to 500 mm, then 6.</source>
      <translation>Авто: 4 до 500 мм, дальше 6.</translation>
    </message>
    <message>
      <source>Some of the web's or the spokes' values are not used by this body.</source>
      <translation>Часть значений для диска или спиц в этой конструкции не используется.</translation>
    </message>
    <message>
      <source>The body has handbook proportions, partly recalled. A web and a rim are not checked.</source>
      <translation>Пропорции шкива справочные, частично по памяти. Диск и обод на прочность не проверяются.</translation>
    </message>
    <message>
      <source>there is no room between hub and rim. Choose solid, or a smaller hub.</source>
      <translation>между ступицей и ободом нет места. Выберите монолитный шкив или уменьшите ступицу.</translation>
    </message>
    <message>
      <source>use at most {most} mm, or a solid body.</source>
      <translation>задайте не больше {most} мм или выберите монолитный шкив.</translation>
    </message>
    <message>
      <source>spokes take no bolt holes. Choose a webbed body.</source>
      <translation>в спицах крепёжных отверстий не бывает. Выберите шкив с диском.</translation>
    </message>
    <message>
      <source>the hub must carry the web or the spokes. Use at least {least} mm.</source>
      <translation>на ступице должны поместиться диск или спицы. Задайте не меньше {least} мм.</translation>
    </message>
    <message>
      <source>the web takes bolt holes or lightening holes. Write 0 here.</source>
      <translation>в диске бывают либо крепёжные, либо облегчающие отверстия. Напишите здесь 0.</translation>
    </message>
    <message>
      <source>the web is too narrow for them. Write 0 here.</source>
      <translation>диск для них слишком узок. Напишите здесь 0.</translation>
    </message>
    <message>
      <source>its solid types are for sections Z and A only.</source>
      <translation>монолитные типы предусмотрены только для сечений Z и A.</translation>
    </message>
    <message>
      <source>none of its nine types has this hub. Let the hub stand out on one side.</source>
      <translation>такой ступицы нет ни у одного из девяти типов. Сделайте ступицу выступающей с одной стороны.</translation>
    </message>
    <message>
      <source>the datum diameter is not one of its series.</source>
      <translation>расчётный диаметр не входит в его ряд.</translation>
    </message>
    <message>
      <source>its bores are round or tapered, with keys to GOST.</source>
      <translation>он предусматривает цилиндрические и конические отверстия со шпонками по ГОСТ.</translation>
    </message>
    <message>
      <source>it names the bore, and there is none.</source>
      <translation>в нём указывают отверстие, а его нет.</translation>
    </message>
    <message>
      <source>Pulley {code} GOST 20889-88</source>
      <translation>Шкив {code} ГОСТ 20889-88</translation>
    </message>
    <message>
      <source>A pulley for narrow belts has no GOST designation.</source>
      <translation>У шкива для узких ремней нет обозначения по ГОСТ.</translation>
    </message>
    <message>
      <source>Axial run-out of rim and hub to the bore: degree {degree} of GOST 24643-81.</source>
      <translation>Допуск торцового биения обода и ступицы относительно отверстия - по {degree}-й степени ГОСТ 24643-81.</translation>
    </message>
    <message>
      <source>Paint the non-working surfaces.</source>
      <translation>Нерабочие поверхности окрасить.</translation>
    </message>
    <message>
      <source>GOST 20889-88 is content with an H9 bore of Ra 2.5. Our usual H7 and Ra 1.6 are stricter.</source>
      <translation>ГОСТ 20889-88 допускает отверстие H9 с шероховатостью Ra 2,5. Принятые по умолчанию H7 и Ra 1,6 строже.</translation>
    </message>
    <message>
      <source>There is no designation to GOST 20889-88: {reason}</source>
      <translation>Обозначения по ГОСТ 20889-88 нет: {reason}</translation>
    </message>
    <message>
      <source>Mark in paint: {designation}.</source>
      <translation>Маркировать краской: {designation}.</translation>
    </message>
    <message>
      <source>N0 rests on modelled cells, which are missing from our copy of the table.</source>
      <translation>Мощность N0 определена по расчётным значениям: в использованном экземпляре стандарта эти ячейки таблицы отсутствуют.</translation>
    </message>
    <message>
      <source>N0 rests on cells taken from another source than the standard.</source>
      <translation>Мощность N0 определена по значениям из вторичного источника, а не из стандарта.</translation>
    </message>
    <message>
      <source>N0 rests on cells that were damaged in our copy and are repaired.</source>
      <translation>Мощность N0 определена по восстановленным значениям: в использованном экземпляре стандарта эти ячейки таблицы повреждены.</translation>
    </message>
    <message>
      <source>The table starts at {speed} rpm; below that N0 is scaled in proportion to speed.</source>
      <translation>Таблица начинается с {speed} об/мин; при меньшей частоте вращения мощность N0 уменьшена пропорционально.</translation>
    </message>
    <message>
      <source>N0 is interpolated between diameters; the standard gives no rule for it.</source>
      <translation>Мощность N0 определена интерполяцией по диаметру; стандартом это не предусмотрено.</translation>
    </message>
    <message>
      <source>N0 rests on the irregular row D 315, which runs high. Keep a good margin.</source>
      <translation>Мощность N0 определена по строке D(Г) 315, значения которой выпадают из общего ряда и завышены. Предусмотрите запас.</translation>
    </message>
    <message>
      <source>N0 rests on the table for EO, which is irregular. Keep a good margin.</source>
      <translation>Мощность N0 определена по таблице для сечения EO(Е), значения которой нерегулярны. Предусмотрите запас.</translation>
    </message>
    <message>
      <source>the path is {length} mm long, but section {name} has {least} to {most} mm. Move the pulleys or change the section.</source>
      <translation>длина контура {length} мм, а у сечения {name} — от {least} до {most} мм. Сдвиньте шкивы или смените сечение.</translation>
    </message>
    <message>
      <source>it does not fit by moving pulley {number}: the path is {length} mm long. Take another belt, or move the pulleys.</source>
      <translation>он не подходит при перемещении шкива {number}: длина контура {length} мм. Возьмите другой ремень или сдвиньте шкивы.</translation>
    </message>
    <message>
      <source>no standard belt fits by moving this pulley. Let another one tension.</source>
      <translation>сдвигом этого шкива стандартный ремень не подобрать. Назначьте натяжным другой.</translation>
    </message>
    <message>
      <source>Room for the bore</source>
      <translation>Место для отверстия</translation>
    </message>
    <message>
      <source>Power that the belts carry</source>
      <translation>Мощность, передаваемая ремнями</translation>
    </message>
    <message>
      <source>give the ratio, or the diameters of both pulleys.</source>
      <translation>задайте передаточное число или диаметры обоих шкивов.</translation>
    </message>
    <message>
      <source>it exceeds the large pulley's. Swap them; to speed up, give a ratio below 1.</source>
      <translation>он больше большого шкива. Поменяйте их местами; для повышающей передачи задайте передаточное число меньше 1.</translation>
    </message>
    <message>
      <source>no standard diameter gives it within {share} %. Pin both diameters.</source>
      <translation>ни один стандартный диаметр не даёт его с точностью {share} %. Закрепите оба диаметра.</translation>
    </message>
    <message>
      <source>no drive fits under it. Allow at least {least}.</source>
      <translation>в этот предел не укладывается ни одна передача. Разрешите хотя бы {least}.</translation>
    </message>
    <message>
      <source>the small pulley would be under {least} mm, the least for section {name}. Allow a larger pulley, or use a smaller ratio or section.</source>
      <translation>малый шкив вышел бы меньше {least} мм, наименьшего для сечения {name}. Разрешите шкив побольше, уменьшите передаточное число или сечение.</translation>
    </message>
    <message>
      <source>the table of this class starts at {least} mm. Use a larger diameter, or class II.</source>
      <translation>таблица для этого класса начинается с {least} мм. Возьмите диаметр больше или класс II.</translation>
    </message>
    <message>
      <source>the belt would run at {speed} m/s, above the limit of {most} m/s. Use a smaller pulley or a lower speed.</source>
      <translation>скорость ремня составила бы {speed} м/с при пределе {most} м/с. Возьмите шкив меньше или снизьте частоту вращения.</translation>
    </message>
    <message>
      <source>the table for section {name} and a pulley of {size} mm ends at {most} rpm. Use a lower speed, or a smaller pulley or section.</source>
      <translation>таблица для сечения {name} и шкива диаметром {size} мм заканчивается на {most} об/мин. Уменьшите частоту вращения, диаметр шкива или сечение.</translation>
    </message>
    <message>
      <source>even the longest belt does not pass round both pulleys. Use a smaller ratio.</source>
      <translation>даже самый длинный ремень не охватит оба шкива. Уменьшите передаточное число.</translation>
    </message>
    <message>
      <source>it is too short for the pulleys. Take {name} or a longer belt, or smaller pulleys.</source>
      <translation>он слишком короток для этих шкивов. Возьмите {name} или длиннее либо шкивы меньше.</translation>
    </message>
    <message>
      <source>the pulleys would touch. Use at least {least} mm.</source>
      <translation>шкивы соприкоснутся. Задайте не меньше {least} мм.</translation>
    </message>
    <message>
      <source>it needs a belt of about {length} mm, but section {name} has {least} to {most} mm. Change the centre distance or the section.</source>
      <translation>нужен ремень около {length} мм, а у сечения {name} — от {least} до {most} мм. Измените межосевое расстояние или сечение.</translation>
    </message>
    <message>
      <source>the wrap is under {least}°, where the table ends. Use a longer belt.</source>
      <translation>угол обхвата меньше {least}°, где кончается таблица. Возьмите ремень длиннее.</translation>
    </message>
    <message>
      <source>it needs {count} belts, and a pulley takes 30. Use a larger section or larger pulleys.</source>
      <translation>потребное число ремней — {count}, а на шкиве помещается 30. Увеличьте сечение или шкивы.</translation>
    </message>
    <message>
      <source>Pinned sizes and caps</source>
      <translation>Заданные размеры и ограничения</translation>
    </message>
    <message>
      <source>Driver's speed over driven speed; below 1 the large pulley drives. Not needed when both diameters are given.</source>
      <translation>Отношение частот вращения ведущего и ведомого валов; если оно меньше 1, ведущим является большой шкив. Не требуется, если заданы оба диаметра.</translation>
    </message>
    <message>
      <source>Datum diameter.</source>
      <translation>Расчётный диаметр.</translation>
    </message>
    <message>
      <source>Trial centre distance</source>
      <translation>Предварительное межосевое расстояние</translation>
    </message>
    <message>
      <source>It is adjusted to the nearest standard belt.</source>
      <translation>Уточняется по ближайшему стандартному ремню.</translation>
    </message>
    <message>
      <source>Largest pulley allowed</source>
      <translation>Наибольший допустимый диаметр шкива</translation>
    </message>
    <message>
      <source>Largest centre distance allowed</source>
      <translation>Наибольшее допустимое межосевое расстояние</translation>
    </message>
    <message>
      <source>Without the take-up.</source>
      <translation>Без учёта регулировки.</translation>
    </message>
    <message>
      <source>Most belts allowed</source>
      <translation>Наибольшее допустимое число ремней</translation>
    </message>
    <message>
      <source>Prefer a short drive</source>
      <translation>Предпочитать короткую передачу</translation>
    </message>
    <message>
      <source>A centre distance above 2 (d1 + d2) counts against a drive.</source>
      <translation>Межосевое расстояние больше 2 (d1 + d2) снижает оценку передачи.</translation>
    </message>
    <message>
      <source>Idler</source>
      <translation>Натяжной ролик</translation>
    </message>
    <message>
      <source>Outside the loop or on the tight side it raises the service factor.</source>
      <translation>Снаружи контура или на ведущей ветви он повышает коэффициент режима.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>inside, slack side</source>
      <translation>внутри, на ведомой ветви</translation>
    </message>
    <message>
      <source>outside the loop</source>
      <translation>снаружи контура</translation>
    </message>
    <message>
      <source>on the tight side</source>
      <translation>на ведущей ветви</translation>
    </message>
    <message>
      <source>choose one of: {names}.</source>
      <translation>выберите одно из: {names}.</translation>
    </message>
    <message>
      <source>«{typed}» was read as the Russian name of section {name}.</source>
      <translation>«{typed}» прочитано как русское обозначение сечения {name}.</translation>
    </message>
    <message>
      <source>«{typed}» was read as the Latin letter C.</source>
      <translation>«{typed}» прочитано как латинская буква C.</translation>
    </message>
    <message>
      <source>The Latin name, with the Russian one in brackets.</source>
      <translation>Латинское обозначение, в скобках — русское.</translation>
    </message>
    <message>
      <source>Datum diameter of the driver</source>
      <translation>Расчётный диаметр ведущего шкива</translation>
    </message>
    <message>
      <source>Ratio to the smallest other loaded pulley, at least 1</source>
      <translation>Отношение к меньшему из прочих нагруженных шкивов, не менее 1</translation>
    </message>
    <message>
      <source>Power taken</source>
      <translation>Отбираемая мощность</translation>
    </message>
    <message>
      <source>The belt does not fit. Name a pulley that tensions, or move one.</source>
      <translation>Ремень не подходит по длине. Укажите натяжной шкив или сдвиньте один из шкивов.</translation>
    </message>
    <message>
      <source>Path against the shortest take-up</source>
      <translation>Длина контура не менее наименьшей</translation>
    </message>
    <message>
      <source>Path against the longest take-up</source>
      <translation>Длина контура не более наибольшей</translation>
    </message>
    <message>
      <source>moved until the belt is taut</source>
      <translation>шкив сдвинут до натяжения ремня</translation>
    </message>
    <message>
      <source>{pulley}: number of belts</source>
      <translation>{pulley}: число ремней</translation>
    </message>
    <message>
      <source>all that is not given to others: the worst case</source>
      <translation>вся мощность, не заданная другим шкивам: худший случай</translation>
    </message>
    <message>
      <source>{pulley}: load on the shaft</source>
      <translation>{pulley}: нагрузка на вал</translation>
    </message>
    <message>
      <source>Spoke width at the hub</source>
      <translation>Ширина спицы у ступицы</translation>
    </message>
    <message>
      <source>Spoke thickness at the hub</source>
      <translation>Толщина спицы у ступицы</translation>
    </message>
    <message>
      <source>Share of these that the taper leaves at the hub's surface</source>
      <translation>Коэффициент сужения спицы у поверхности ступицы</translation>
    </message>
    <message>
      <source>Bending of the spokes</source>
      <translation>Изгиб спиц</translation>
    </message>
    <message>
      <source>Use wider spokes on a larger hub, more of them, or a web.</source>
      <translation>Возьмите спицы шире при большей ступице, увеличьте их число или выберите диск.</translation>
    </message>
    <message>
      <source>Permitted bending of the spokes</source>
      <translation>Допускаемое напряжение изгиба спиц</translation>
    </message>
    <message>
      <source>Auto: as wide as the hub allows.</source>
      <translation>Авто: насколько позволяет ступица.</translation>
    </message>
    <message>
      <source>Auto: 0.4 of the width, or up to 0.6 where the torque needs it.</source>
      <translation>Авто: 0,4 ширины или до 0,6, если этого требует момент.</translation>
    </message>
    <message>
      <source>the rims and webs of pulleys</source>
      <translation>ободья и диски шкивов</translation>
    </message>
    <message>
      <source>Strength of the spokes</source>
      <translation>Прочность спиц</translation>
    </message>
    <message>
      <source>as modelled</source>
      <translation>по модели</translation>
    </message>
    <message>
      <source>it is too small to carry spokes. Use a larger hub, or a web.</source>
      <translation>ступица слишком мала для спиц. Увеличьте её или выберите шкив с диском.</translation>
    </message>
    <message>
      <source>use at most {most} mm, or a larger hub.</source>
      <translation>задайте не более {most} мм или увеличьте ступицу.</translation>
    </message>
    <message>
      <source>use at most {most} mm, or wider spokes.</source>
      <translation>задайте не более {most} мм или более широкие спицы.</translation>
    </message>
    <message>
      <source>Ratio of the diameters</source>
      <translation>Отношение диаметров</translation>
    </message>
    <message>
      <source>Exact length at this distance</source>
      <translation>Точная длина ремня при этом расстоянии</translation>
    </message>
    <message>
      <source>GOST 1284.1-89. V-belts of normal sections: main sizes and methods of inspection</source>
      <translation>ГОСТ 1284.1-89. Ремни приводные клиновые нормальных сечений. Основные размеры и методы контроля</translation>
    </message>
    <message>
      <source>from the positions and diameters of the pulleys</source>
      <translation>по положениям и диаметрам шкивов</translation>
    </message>
    <message>
      <source>the exact formula of the length, solved for the distance</source>
      <translation>решение точного уравнения длины ремня</translation>
    </message>
    <message>
      <source>Service factor of the duty</source>
      <translation>Коэффициент режима работы по таблице</translation>
    </message>
    <message>
      <source>Power with the least margin</source>
      <translation>Мощность с наименьшим запасом</translation>
    </message>
    <message>
      <source>{power} kW at an assumed {speed} rpm</source>
      <translation>{power} кВт при принятых {speed} об/мин</translation>
    </message>
    <message>
      <source>Find the sizes of a V-belt drive for {load}, and check it.</source>
      <translation>Определить размеры клиноремённой передачи и проверить её. Нагрузка: {load}.</translation>
    </message>
    <message>
      <source>the service life</source>
      <translation>ресурс</translation>
    </message>
    <message>
      <source>slip</source>
      <translation>скольжение</translation>
    </message>
    <message>
      <source>bearings</source>
      <translation>подшипники</translation>
    </message>
    <message>
      <source>reversing</source>
      <translation>реверсивная работа</translation>
    </message>
    <message>
      <source>a harsh idler</source>
      <translation>ролик снаружи или на ведущей ветви</translation>
    </message>
    <message>
      <source>The belts are overloaded. Use {count} belts.</source>
      <translation>Ремни перегружены. Нужное число ремней: {count}.</translation>
    </message>
    <message>
      <source>Textbook formula</source>
      <translation>Формула из учебника</translation>
    </message>
    <message>
      <source>The links' plates and pins are partly inferred, and only for show.</source>
      <translation>Размеры пластин и валиков частично подобраны и служат только для показа.</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Цепь</translation>
    </message>
    <message>
      <source>Chain, as listed</source>
      <translation>Обозначение цепи</translation>
    </message>
    <message>
      <source>Tooth form</source>
      <translation>Профиль зуба</translation>
    </message>
    <message>
      <source>Teeth of the small sprocket</source>
      <translation>Число зубьев малой звёздочки</translation>
    </message>
    <message>
      <source>Teeth of the large sprocket</source>
      <translation>Число зубьев большой звёздочки</translation>
    </message>
    <message>
      <source>Tip diameter</source>
      <translation>Диаметр окружности выступов</translation>
    </message>
    <message>
      <source>Pitch diameter, small</source>
      <translation>Делительный диаметр малой звёздочки</translation>
    </message>
    <message>
      <source>Pitch diameter, large</source>
      <translation>Делительный диаметр большой звёздочки</translation>
    </message>
    <message>
      <source>Links for the trial distance</source>
      <translation>Число звеньев при предварительном межосевом расстоянии</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Число звеньев</translation>
    </message>
    <message>
      <source>Chain length</source>
      <translation>Длина цепи</translation>
    </message>
    <message>
      <source>Sag allowance</source>
      <translation>Уменьшение межосевого расстояния на провисание</translation>
    </message>
    <message>
      <source>Centre distance with sag</source>
      <translation>Монтажное межосевое расстояние</translation>
    </message>
    <message>
      <source>Chain speed</source>
      <translation>Скорость цепи</translation>
    </message>
    <message>
      <source>the sprockets would touch. Use at least {least} mm.</source>
      <translation>звёздочки соприкоснутся. Задайте не меньше {least} мм.</translation>
    </message>
    <message>
      <source>it may have at most {count} links. Turn it off.</source>
      <translation>в ней может быть не более {count} звеньев. Отключите её.</translation>
    </message>
    <message>
      <source>a cranked link is not modelled. Turn it off, or use an even number of links.</source>
      <translation>переходное звено не моделируется. Выключите этот параметр или возьмите чётное число звеньев.</translation>
    </message>
    <message>
      <source>small sprocket</source>
      <translation>малая звёздочка</translation>
    </message>
    <message>
      <source>large sprocket</source>
      <translation>большая звёздочка</translation>
    </message>
    <message>
      <source>The centre distance exceeds 80 pitches; 30 to 50 is usual.</source>
      <translation>Межосевое расстояние больше 80 шагов; обычно от 30 до 50.</translation>
    </message>
    <message>
      <source>it exceeds the large sprocket's {count}. Swap the two.</source>
      <translation>это больше, чем у большой звёздочки ({count}). Поменяйте их местами.</translation>
    </message>
    <message>
      <source>The trial centre distance is not used: the number of links is given.</source>
      <translation>Предварительное межосевое расстояние не используется: задано число звеньев.</translation>
    </message>
    <message>
      <source>The model stands at the centre distance of a taut chain, before the allowance.</source>
      <translation>Модель построена при межосевом расстоянии натянутой цепи, без запаса на провисание.</translation>
    </message>
    <message>
      <source>an idler has no torque to choose it by. Give its bearing's diameter, or 0.</source>
      <translation>холостая звёздочка не передаёт момента, и подобрать отверстие не по чему. Укажите диаметр её подшипника или 0.</translation>
    </message>
    <message>
      <source>The chain is {surplus} mm longer than its path, and sags by about {sag} mm. Name a sprocket that tensions, or move one.</source>
      <translation>Цепь длиннее контура на {surplus} мм и провисает примерно на {sag} мм. Укажите натяжную звёздочку или сдвиньте одну из звёздочек.</translation>
    </message>
    <message>
      <source>Sprocket {number} tensions a span that carries the load. Makers put a tensioner on the slack span, after the driver; here it must be mounted rigidly.</source>
      <translation>Звёздочка {number} натягивает нагруженную ветвь. Изготовители ставят натяжную звёздочку на ведомую ветвь, за ведущей звёздочкой; здесь её нужно закрепить жёстко.</translation>
    </message>
    <message>
      <source>No sprocket was moved. The chain of {links} links is {surplus} mm longer than its path, and hangs slack after sprocket {number}.</source>
      <translation>Звёздочки не сдвигались. Цепь (число звеньев {links}) длиннее контура на {surplus} мм и провисает за звёздочкой {number}.</translation>
    </message>
    <message>
      <source>The first idler cannot take up an even chain.</source>
      <translation>Первой холостой звёздочкой нельзя натянуть цепь с чётным числом звеньев.</translation>
    </message>
    <message>
      <source>Sprocket {number} was moved by {travel} mm, so that a chain of {links} links is taut.</source>
      <translation>Звёздочка {number} сдвинута на {travel} мм, чтобы натянуть цепь с числом звеньев {links}.</translation>
    </message>
    <message>
      <source>It is the first idler: name another tensioner, or 0 to move none.</source>
      <translation>Это первая холостая звёздочка; можно указать другую натяжную или 0, чтобы ничего не сдвигать.</translation>
    </message>
    <message>
      <source>The chain is rated for the whole power on sprocket {number}, the smallest loaded one. The centre distance and the slope are those to the farthest driven sprocket, with X horizontal. The textbooks give no rule for either.</source>
      <translation>Цепь рассчитана на полную мощность по звёздочке {number}, наименьшей из нагруженных. Межосевое расстояние и наклон взяты до самой дальней ведомой звёздочки, ось X горизонтальна. В учебниках правил для этого нет.</translation>
    </message>
    <message>
      <source>This chain's own standard was not seen; its sizes come from related editions and the appendix of GOST 591-69.</source>
      <translation>Размеры не сверены со стандартом на эту цепь; они взяты из других его изданий и из приложения к ГОСТ 591-69.</translation>
    </message>
    <message>
      <source>Some of this chain's sizes come from a single secondary source.</source>
      <translation>Часть размеров этой цепи взята из единственного вторичного источника.</translation>
    </message>
    <message>
      <source>This chain's inner width is inferred from a related chain.</source>
      <translation>Расстояние между внутренними пластинами принято по родственной цепи.</translation>
    </message>
    <message>
      <source>This chain's sizes come from one catalogue, and its plate height from a related chain.</source>
      <translation>Размеры цепи взяты из одного каталога, ширина пластины принята по родственной цепи.</translation>
    </message>
    <message>
      <source>This chain's sizes are recalled, and were not seen in a catalogue.</source>
      <translation>Размеры цепи не сверены с первоисточником.</translation>
    </message>
    <message>
      <source>This chain's sizes come from dealers and builders, who differ on the width. The plate height is unconfirmed. Measure your chain.</source>
      <translation>Размеры этой цепи взяты у продавцов и самодельщиков; ширина у них расходится. Высота пластины не подтверждена. Измерьте свою цепь.</translation>
    </message>
    <message>
      <source>This chain's sizes come from catalogues and dealers, and its plate height is unconfirmed. The teeth have no ramps for shifting, and may be too thick for a chain of 10 speeds or more. Measure your chain.</source>
      <translation>Размеры этой цепи взяты из каталогов и у продавцов; высота пластины не подтверждена. Зуб не имеет скосов для переключения и может оказаться толст для цепи на 10 и более скоростей. Измерьте свою цепь.</translation>
    </message>
    <message>
      <source>This chain's sizes come from makers' catalogues.</source>
      <translation>Размеры этой цепи взяты из каталогов изготовителей.</translation>
    </message>
    <message>
      <source>This chain's sizes come from dealers' tables; where they differ, the thicker roller and the narrower width. The plate height is the ANSI chain's of this pitch. Makers differ, so measure your chain.</source>
      <translation>Размеры цепи взяты из таблиц поставщиков; при расхождениях приняты больший диаметр ролика и меньшее расстояние между пластинами. Ширина пластины принята по цепи ANSI того же шага. Размеры зависят от изготовителя: измерьте цепь.</translation>
    </message>
    <message>
      <source>the strands of a heavy chain lie further apart. Write custom.</source>
      <translation>у цепи тяжёлой серии расстояние между рядами больше. Напишите «нестандартная».</translation>
    </message>
    <message>
      <source>no chain has this name, or a size near it. Pick one from the list, or write custom and give its sizes.</source>
      <translation>нет цепи ни с таким обозначением, ни близкого размера. Выберите цепь из списка или напишите «нестандартная» и задайте размеры.</translation>
    </message>
    <message>
      <source>{name} (pitch {pitch})</source>
      <translation>{name} (шаг {pitch})</translation>
    </message>
    <message>
      <source>no chain has this name. The nearest are: {names}. For other sizes write custom.</source>
      <translation>такой цепи нет. Ближайшие: {names}. Для других размеров напишите «нестандартная».</translation>
    </message>
    <message>
      <source>Sizes of the chain</source>
      <translation>Размеры цепи</translation>
    </message>
    <message>
      <source>This chain's strand spacing is that of GOST 13568-97; the appendix of GOST 591-69 implies 25.5 mm. Measure your chain.</source>
      <translation>Источники расходятся: расстояние между рядами принято по ГОСТ 13568-97, а из приложения к ГОСТ 591-69 следует 25,5 мм. Измерьте цепь.</translation>
    </message>
    <message>
      <source>A GOST, ISO 606 or ANSI name, or custom. Type to search.</source>
      <translation>Обозначение по ГОСТ, ISO 606 или ANSI либо «нестандартная». Для поиска начните вводить.</translation>
    </message>
    <message>
      <source>Chain pitch</source>
      <translation>Шаг цепи</translation>
    </message>
    <message>
      <source>For a custom chain.</source>
      <translation>Для нестандартной цепи.</translation>
    </message>
    <message>
      <source>Roller diameter</source>
      <translation>Диаметр ролика</translation>
    </message>
    <message>
      <source>For a custom chain; the bush's, if it has no rollers.</source>
      <translation>Для нестандартной цепи; у втулочной цепи — диаметр втулки.</translation>
    </message>
    <message>
      <source>Inner width</source>
      <translation>Расстояние между внутренними пластинами</translation>
    </message>
    <message>
      <source>For a custom chain: between the inner plates.</source>
      <translation>Для нестандартной цепи: расстояние между внутренними пластинами.</translation>
    </message>
    <message>
      <source>Plate height</source>
      <translation>Ширина внутренней пластины</translation>
    </message>
    <message>
      <source>Sets the greatest rim diameter.</source>
      <translation>Определяет наибольший диаметр обода.</translation>
    </message>
    <message>
      <source>Strands</source>
      <translation>Число рядов цепи</translation>
    </message>
    <message>
      <source>For a custom chain, or to limit an automatic choice.</source>
      <translation>Для нестандартной цепи или чтобы ограничить автоматический выбор.</translation>
    </message>
    <message>
      <source>Strand spacing</source>
      <translation>Расстояние между осями рядов</translation>
    </message>
    <message>
      <source>Between the middles of two strands.</source>
      <translation>Между осями соседних рядов.</translation>
    </message>
    <message>
      <source>pitch over roller diameter (t/D) is {ratio}; teeth are built for 1.4 to 2, the range of GOST 591-69. Choose another chain.</source>
      <translation>отношение шага к диаметру ролика (t/D) равно {ratio}; зубья строятся при значениях от 1,4 до 2, как в ГОСТ 591-69. Выберите другую цепь.</translation>
    </message>
    <message>
      <source>a custom chain needs this size. Enter it.</source>
      <translation>для нестандартной цепи нужен этот размер. Введите его.</translation>
    </message>
    <message>
      <source>chain {chain} has {size}. Write auto here, or custom for the chain.</source>
      <translation>у цепи {chain} это значение равно {size}. Напишите здесь «авто» или выберите цепь «нестандартная».</translation>
    </message>
    <message>
      <source>Your {own} mm replaces the chain's listed {listed} mm.</source>
      <translation>Заданное значение {own} мм заменяет табличное {listed} мм.</translation>
    </message>
    <message>
      <source>ISO 606, second-hand</source>
      <translation>ISO 606, по вторичным источникам</translation>
    </message>
    <message>
      <source>ANSI B29.1, second-hand</source>
      <translation>ANSI B29.1, по вторичным источникам</translation>
    </message>
    <message>
      <source>GOST 591-69, Table 3</source>
      <translation>ГОСТ 591-69, табл. 3</translation>
    </message>
    <message>
      <source>GOST 591-69, clause 2.2</source>
      <translation>ГОСТ 591-69, п. 2.2</translation>
    </message>
    <message>
      <source>{source}, with the play</source>
      <translation>{source}, с учётом зазора</translation>
    </message>
    <message>
      <source>{source}; limits of GOST 591-69</source>
      <translation>{source}; отклонения по ГОСТ 591-69</translation>
    </message>
    <message>
      <source>The larger rim is not used: only GOST 591-69 has it.</source>
      <translation>Увеличенный обод не применён: он предусмотрен только в ГОСТ 591-69.</translation>
    </message>
    <message>
      <source>The tooth has the form of {used}; this chain usually runs on that of {own}.</source>
      <translation>Профиль зуба построен по {used}; для этой цепи обычно применяют профиль по {own}.</translation>
    </message>
    <message>
      <source>{standard} was not seen: the profile is second-hand, and the side rounding, the rim diameter and its fillet are recalled. The limits, run-outs and roughness are not its own, but borrowed from GOST 591-69.</source>
      <translation>Текст {standard} был недоступен: профиль взят из вторичных источников, а закругление зуба, диаметр обода и радиус у обода приведены по памяти. Предельные отклонения, биения и шероховатость взяты не из него, а из ГОСТ 591-69.</translation>
    </message>
    <message>
      <source>ISO 606 allows a range of spaces and of tips. Taking the middle is our choice.</source>
      <translation>ISO 606 задаёт впадину и диаметр выступов в виде пределов. Середина между ними — наш выбор.</translation>
    </message>
    <message>
      <source>The formulas of ISO 606 are used beyond its 9 to 150 teeth.</source>
      <translation>Формулы ISO 606 применены вне его диапазона от 9 до 150 зубьев.</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>Эксплуатация</translation>
    </message>
    <message>
      <source>Bore of the small sprocket</source>
      <translation>Диаметр отверстия малой звёздочки</translation>
    </message>
    <message>
      <source>Bore of the large sprocket</source>
      <translation>Диаметр отверстия большой звёздочки</translation>
    </message>
    <message>
      <source>Small sprocket</source>
      <translation>Малая звёздочка</translation>
    </message>
    <message>
      <source>Large sprocket</source>
      <translation>Большая звёздочка</translation>
    </message>
    <message>
      <source>From 6 to 300. Auto: by the ratio.</source>
      <translation>От 6 до 300. Авто: по передаточному числу.</translation>
    </message>
    <message>
      <source>Links of your chain</source>
      <translation>Число звеньев вашей цепи</translation>
    </message>
    <message>
      <source>Real chain</source>
      <translation>Цепь в 3D</translation>
    </message>
    <message>
      <source>Plates, rollers and pins instead of a line.</source>
      <translation>Пластины, ролики и валики вместо линии.</translation>
    </message>
    <message>
      <source>A GOST, ISO 606 or ANSI name, or custom. Auto: chosen for the power.</source>
      <translation>Обозначение по ГОСТ, ISO 606 или ANSI либо «нестандартная». Авто: по мощности.</translation>
    </message>
    <message>
      <source>It is adjusted to an even number of links. Auto: 40 pitches.</source>
      <translation>Уточняется по чётному числу звеньев. Авто: 40 шагов.</translation>
    </message>
    <message>
      <source>For a chain that you have: count its pins. The centre distance then follows from it.</source>
      <translation>Для имеющейся цепи: сосчитайте её валики. Межосевое расстояние тогда определяется по ней.</translation>
    </message>
    <message>
      <source>Share of the centre distance; 0.2 to 0.4 % is usual.</source>
      <translation>Доля межосевого расстояния; обычно от 0,2 до 0,4 %.</translation>
    </message>
    <message>
      <source>Wear of the joints</source>
      <translation>Износ шарниров</translation>
    </message>
    <message>
      <source>Speed and impacts</source>
      <translation>Частота вращения и удары</translation>
    </message>
    <message>
      <source>Strength and shaft load</source>
      <translation>Прочность и нагрузка на валы</translation>
    </message>
    <message>
      <source>Fatigue of rollers and plates</source>
      <translation>Выносливость роликов и пластин</translation>
    </message>
    <message>
      <source>Pull</source>
      <translation>Окружная сила</translation>
    </message>
    <message>
      <source>Service factor of the chain</source>
      <translation>Коэффициент эксплуатации</translation>
    </message>
    <message>
      <source>Dynamic factor</source>
      <translation>Динамический коэффициент</translation>
    </message>
    <message>
      <source>Factor for the strands</source>
      <translation>Коэффициент рядности</translation>
    </message>
    <message>
      <source>First estimate of the pitch</source>
      <translation>Предварительный шаг</translation>
    </message>
    <message>
      <source>Bearing area of one joint</source>
      <translation>Опорная площадь шарнира</translation>
    </message>
    <message>
      <source>Joint pressure</source>
      <translation>Давление в шарнирах</translation>
    </message>
    <message>
      <source>Permitted joint pressure</source>
      <translation>Допускаемое давление в шарнирах</translation>
    </message>
    <message>
      <source>Lubrication</source>
      <translation>Смазывание</translation>
    </message>
    <message>
      <source>Recommended greatest speed</source>
      <translation>Рекомендуемая наибольшая частота</translation>
    </message>
    <message>
      <source>Permitted speed</source>
      <translation>Допускаемая частота вращения</translation>
    </message>
    <message>
      <source>Impacts</source>
      <translation>Число ударов</translation>
    </message>
    <message>
      <source>Permitted impacts</source>
      <translation>Допускаемое число ударов</translation>
    </message>
    <message>
      <source>Breaking load</source>
      <translation>Разрушающая нагрузка</translation>
    </message>
    <message>
      <source>Mass of a metre of chain</source>
      <translation>Масса метра цепи</translation>
    </message>
    <message>
      <source>Centrifugal pull</source>
      <translation>Натяжение от центробежных сил</translation>
    </message>
    <message>
      <source>Pull from the sag</source>
      <translation>Натяжение от провисания</translation>
    </message>
    <message>
      <source>Safety factor</source>
      <translation>Запас прочности</translation>
    </message>
    <message>
      <source>Least safety factor</source>
      <translation>Наименьший запас прочности</translation>
    </message>
    <message>
      <source>Power that the rollers stand</source>
      <translation>Мощность, допускаемая по роликам</translation>
    </message>
    <message>
      <source>Power that the plates stand</source>
      <translation>Мощность, допускаемая по пластинам</translation>
    </message>
    <message>
      <source>periodic</source>
      <translation>периодическое</translation>
    </message>
    <message>
      <source>grease in the joints</source>
      <translation>внутришарнирное</translation>
    </message>
    <message>
      <source>drip</source>
      <translation>капельное</translation>
    </message>
    <message>
      <source>oil bath</source>
      <translation>масляная ванна</translation>
    </message>
    <message>
      <source>pump</source>
      <translation>насосом</translation>
    </message>
    <message>
      <source>a shaft moves</source>
      <translation>перемещением вала</translation>
    </message>
    <message>
      <source>an idler</source>
      <translation>роликом</translation>
    </message>
    <message>
      <source>Optional: with it and the speed, the chain is checked, or chosen.</source>
      <translation>Необязательно: по ней и частоте вращения цепь проверяется или подбирается.</translation>
    </message>
    <message>
      <source>Optional: gives the chain speed and roughness.</source>
      <translation>Необязательно: даёт скорость цепи и шероховатость.</translation>
    </message>
    <message>
      <source>Character of the load</source>
      <translation>Характер нагрузки</translation>
    </message>
    <message>
      <source>Gives the dynamic factor: 1, 1.35 or 1.8.</source>
      <translation>Даёт динамический коэффициент: 1; 1,35 или 1,8.</translation>
    </message>
    <message>
      <source>steady load</source>
      <translation>спокойная</translation>
    </message>
    <message>
      <source>varying, or with shocks</source>
      <translation>с толчками</translation>
    </message>
    <message>
      <source>heavy shocks</source>
      <translation>ударная</translation>
    </message>
    <message>
      <source>Auto: drip, a bath or a pump, by the chain's speed and pitch.</source>
      <translation>Авто: капельное, ванна или насос — по скорости и шагу цепи.</translation>
    </message>
    <message>
      <source>Surroundings</source>
      <translation>Среда</translation>
    </message>
    <message>
      <source>Dust and dirt raise the service factor.</source>
      <translation>Пыль и грязь повышают коэффициент эксплуатации.</translation>
    </message>
    <message>
      <source>clean</source>
      <translation>чистая</translation>
    </message>
    <message>
      <source>dusty</source>
      <translation>запылённая</translation>
    </message>
    <message>
      <source>dirty</source>
      <translation>грязная</translation>
    </message>
    <message>
      <source>Reversing</source>
      <translation>Реверс</translation>
    </message>
    <message>
      <source>Lowers the key's permitted stress.</source>
      <translation>Снижает допускаемое напряжение шпонки.</translation>
    </message>
    <message>
      <source>Factor of the sag</source>
      <translation>Коэффициент провисания</translation>
    </message>
    <message>
      <source>Factor of the shaft load</source>
      <translation>Коэффициент нагрузки вала</translation>
    </message>
    <message>
      <source>Fewest teeth advised</source>
      <translation>Наименьшее рекомендуемое число зубьев</translation>
    </message>
    <message>
      <source>Most teeth</source>
      <translation>Наибольшее число зубьев</translation>
    </message>
    <message>
      <source>Permitted chain speed for this lubrication</source>
      <translation>Допускаемая скорость цепи при этом смазывании</translation>
    </message>
    <message>
      <source>Greatest step-up</source>
      <translation>Наибольшее повышение частоты вращения</translation>
    </message>
    <message>
      <source>Fewest teeth in a step-up</source>
      <translation>Наименьшее число зубьев в повышающей передаче</translation>
    </message>
    <message>
      <source>Ratio wanted</source>
      <translation>Нужное передаточное число</translation>
    </message>
    <message>
      <source>Driver's speed over driven speed, from 1/7 to 7; below 1 the large sprocket drives. It chooses the teeth that are left automatic.</source>
      <translation>Отношение частот вращения ведущего и ведомого валов, от 1/7 до 7; если меньше 1, ведёт большая звёздочка. По нему подбираются числа зубьев, оставленные на «авто».</translation>
    </message>
    <message>
      <source>Choose among</source>
      <translation>Ряд цепей</translation>
    </message>
    <message>
      <source>The chains that an automatic choice takes from.</source>
      <translation>Цепи, из которых делается автоматический выбор.</translation>
    </message>
    <message>
      <source>ПР to GOST 13568-97</source>
      <translation>ПР по ГОСТ 13568-97</translation>
    </message>
    <message>
      <source>ISO 606, series B</source>
      <translation>ISO 606, серия B</translation>
    </message>
    <message>
      <source>ISO 606, series A (ANSI)</source>
      <translation>ISO 606, серия A (ANSI)</translation>
    </message>
    <message>
      <source>Slope of the drive</source>
      <translation>Наклон передачи</translation>
    </message>
    <message>
      <source>Of the line of centres, from the horizontal.</source>
      <translation>Линии центров к горизонтали.</translation>
    </message>
    <message>
      <source>Tensioning</source>
      <translation>Регулировка натяжения</translation>
    </message>
    <message>
      <source>How the chain's wear is taken up.</source>
      <translation>Как выбирается вытяжка цепи.</translation>
    </message>
    <message>
      <source>GOST 591-69</source>
      <translation>ГОСТ 591-69</translation>
    </message>
    <message>
      <source>Teeth advised for this ratio</source>
      <translation>Число зубьев, рекомендуемое при этом передаточном числе</translation>
    </message>
    <message>
      <source>Links less the mean number of teeth</source>
      <translation>Число звеньев за вычетом среднего числа зубьев</translation>
    </message>
    <message>
      <source>Step-up</source>
      <translation>Повышение частоты вращения</translation>
    </message>
    <message>
      <source>Speed of the small sprocket</source>
      <translation>Частота вращения малой звёздочки</translation>
    </message>
    <message>
      <source>Speed up in two stages.</source>
      <translation>Повышайте частоту вращения в две ступени.</translation>
    </message>
    <message>
      <source>Teeth in a step-up</source>
      <translation>Число зубьев в повышающей передаче</translation>
    </message>
    <message>
      <source>Use more teeth.</source>
      <translation>Увеличьте число зубьев.</translation>
    </message>
    <message>
      <source>the sprockets would touch. Use at least {least} links.</source>
      <translation>звёздочки заденут друг друга. Нужно звеньев не менее {least}.</translation>
    </message>
    <message>
      <source>{even} need no cranked link.</source>
      <translation>При {even} переходное звено не нужно.</translation>
    </message>
    <message>
      <source>Or take fewer teeth.</source>
      <translation>Или уменьшите число зубьев.</translation>
    </message>
    <message>
      <source>Teeth and ratio</source>
      <translation>Числа зубьев и передаточное число</translation>
    </message>
    <message>
      <source>Chain and centre distance</source>
      <translation>Цепь и межосевое расстояние</translation>
    </message>
    <message>
      <source>longer than usual, for fewer impacts</source>
      <translation>больше обычного, чтобы уменьшить число ударов</translation>
    </message>
    <message>
      <source>the nearest even number</source>
      <translation>ближайшее чётное число</translation>
    </message>
    <message>
      <source>Sprocket {number}</source>
      <translation>Звёздочка {number}</translation>
    </message>
    <message>
      <source>Sprockets</source>
      <translation>Звёздочки</translation>
    </message>
    <message>
      <source>List the sprockets as the chain meets them. An idler carries no load.</source>
      <translation>Перечисляйте звёздочки по ходу цепи. Холостая звёздочка (ролик) нагрузки не передаёт.</translation>
    </message>
    <message>
      <source>By a driven sprocket. Auto: all that the others leave.</source>
      <translation>Для ведомой звёздочки. Авто: всё, что остаётся от других.</translation>
    </message>
    <message>
      <source>give 3 to 8 rows of x, y, teeth and, if needed, role and power.</source>
      <translation>задайте от 3 до 8 строк: x, y, число зубьев и, если нужно, назначение и мощность.</translation>
    </message>
    <message>
      <source>use at least three sprockets, and let one of them be driven.</source>
      <translation>нужно не менее трёх звёздочек, и хотя бы одна из них должна быть ведомой.</translation>
    </message>
    <message>
      <source>sprockets {a} and {b} would touch. Move one.</source>
      <translation>звёздочки {a} и {b} задевают друг друга. Сдвиньте одну из них.</translation>
    </message>
    <message>
      <source>the chain cannot run this way: it misses a sprocket, rubs on one or crosses itself. List the sprockets in the order of the loop, and check each idler's side.</source>
      <translation>цепь так пройти не может: она минует звёздочку, задевает за неё или пересекает себя. Перечислите звёздочки по ходу цепи и проверьте, с какой стороны стоит каждая холостая.</translation>
    </message>
    <message>
      <source>this sprocket is unused. Give the number of one in use, or 0.</source>
      <translation>эта звёздочка не используется. Укажите номер используемой или 0.</translation>
    </message>
    <message>
      <source>the driven sprockets take more than this. Raise it.</source>
      <translation>ведомые звёздочки отбирают большую мощность. Увеличьте её.</translation>
    </message>
    <message>
      <source>GOST 23360-78</source>
      <translation>ГОСТ 23360-78</translation>
    </message>
    <message>
      <source>Sprocket that tensions</source>
      <translation>Номер натяжной звёздочки</translation>
    </message>
    <message>
      <source>Its number: it is moved until the chain is taut. Auto: the first idler. 0 moves none.</source>
      <translation>Эта звёздочка сдвигается, пока цепь не натянется. Авто: первая холостая. 0 — ничего не сдвигать.</translation>
    </message>
    <message>
      <source>Sprocket on the output shaft</source>
      <translation>Звёздочка на выходном валу</translation>
    </message>
    <message>
      <source>Its number: the output results are of this one. Auto: the first driven sprocket.</source>
      <translation>Её номер: к ней относятся результаты на выходе. Авто: первая ведомая звёздочка.</translation>
    </message>
    <message>
      <source>For a chain that you have: count its pins. The tensioner moves to suit it.</source>
      <translation>Для имеющейся цепи: сосчитайте её валики. Натяжная звёздочка сдвинется под эту цепь.</translation>
    </message>
    <message>
      <source>Keyways in the bores</source>
      <translation>Шпоночные пазы</translation>
    </message>
    <message>
      <source>To GOST 23360-78; an idler has none. Another key or shape is set on the sprocket itself.</source>
      <translation>По ГОСТ 23360-78; у холостой звёздочки паза нет. Другая шпонка или форма отверстия задаётся в самой звёздочке.</translation>
    </message>
    <message>
      <source>From the horizontal. Auto: that of the line to the farthest driven sprocket, from X.</source>
      <translation>К горизонту. Авто: наклон к оси X линии, идущей к самой дальней ведомой звёздочке.</translation>
    </message>
    <message>
      <source>Least wrap under load</source>
      <translation>Наименьший угол обхвата под нагрузкой</translation>
    </message>
    <message>
      <source>Fewest teeth in mesh on an idler</source>
      <translation>Наименьшее число зубьев холостой звёздочки в зацеплении</translation>
    </message>
    <message>
      <source>Least span at an idler, in pitches</source>
      <translation>Наименьшая ветвь у холостой звёздочки, в шагах</translation>
    </message>
    <message>
      <source>Greatest free span, in pitches</source>
      <translation>Наибольшая допускаемая ветвь, в шагах</translation>
    </message>
    <message>
      <source>Factor for the number of sprockets</source>
      <translation>Коэффициент числа звёздочек</translation>
    </message>
    <message>
      <source>Ratio to the output shaft</source>
      <translation>Передаточное число до выходного вала</translation>
    </message>
    <message>
      <source>Links for the given positions</source>
      <translation>Число звеньев для заданных положений</translation>
    </message>
    <message>
      <source>Chain left slack</source>
      <translation>Избыток длины цепи</translation>
    </message>
    <message>
      <source>Tensioning sprocket moved by</source>
      <translation>Смещение натяжной звёздочки</translation>
    </message>
    <message>
      <source>Tensioning sprocket, X</source>
      <translation>Координата X натяжной звёздочки</translation>
    </message>
    <message>
      <source>Tensioning sprocket, Y</source>
      <translation>Координата Y натяжной звёздочки</translation>
    </message>
    <message>
      <source>Longest slack span</source>
      <translation>Наибольшая ведомая ветвь</translation>
    </message>
    <message>
      <source>Advised play at its middle</source>
      <translation>Рекомендуемый свободный ход её середины</translation>
    </message>
    <message>
      <source>Sprocket that the chain is rated by</source>
      <translation>Номер расчётной звёздочки</translation>
    </message>
    <message>
      <source>Teeth</source>
      <translation>Число зубьев</translation>
    </message>
    <message>
      <source>From 6 to 300.</source>
      <translation>От 6 до 300.</translation>
    </message>
    <message>
      <source>Bore</source>
      <translation>Диаметр отверстия</translation>
    </message>
    <message>
      <source>Pitch diameter</source>
      <translation>Делительный диаметр</translation>
    </message>
    <message>
      <source>Teeth in mesh</source>
      <translation>Число зубьев в зацеплении</translation>
    </message>
    <message>
      <source>Shape of the bore</source>
      <translation>Форма отверстия</translation>
    </message>
    <message>
      <source>Keyway</source>
      <translation>Шпоночный паз</translation>
    </message>
    <message>
      <source>Keyway width</source>
      <translation>Ширина шпоночного паза</translation>
    </message>
    <message>
      <source>Keyway depth</source>
      <translation>Глубина шпоночного паза</translation>
    </message>
    <message>
      <source>Shaft proposed for the torque</source>
      <translation>Вал, предлагаемый по моменту</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Шпонка</translation>
    </message>
    <message>
      <source>Crushing of the key</source>
      <translation>Смятие шпонки</translation>
    </message>
    <message>
      <source>no even chain fits by moving this sprocket. Let another one tension.</source>
      <translation>сдвигом этой звёздочки нельзя натянуть цепь с чётным числом звеньев. Назначьте натяжной другую.</translation>
    </message>
    <message>
      <source>it does not fit by moving sprocket {number}: the path takes {links} links. Take another chain, or move the sprockets.</source>
      <translation>сдвигом звёздочки {number} эту цепь не натянуть: длина контура в звеньях равна {links}. Возьмите другую цепь или сдвиньте звёздочки.</translation>
    </message>
    <message>
      <source>the path takes {links} links. Use {even}, or name a sprocket that tensions.</source>
      <translation>длина контура в звеньях равна {links}. Возьмите {even} или укажите натяжную звёздочку.</translation>
    </message>
    <message>
      <source>measured on the layout</source>
      <translation>измерено по схеме</translation>
    </message>
    <message>
      <source>Number of sprockets</source>
      <translation>Число звёздочек</translation>
    </message>
    <message>
      <source>Free spans, together</source>
      <translation>Суммарная длина свободных ветвей</translation>
    </message>
    <message>
      <source>Teeth in mesh, together</source>
      <translation>Суммарное число зубьев в зацеплении</translation>
    </message>
    <message>
      <source>From the driver to the farthest driven sprocket</source>
      <translation>Расстояние от ведущей до самой дальней ведомой звёздочки</translation>
    </message>
    <message>
      <source>Longest free span, in pitches</source>
      <translation>Наибольшая свободная ветвь, в шагах</translation>
    </message>
    <message>
      <source>Shorter span beside it, in pitches</source>
      <translation>Меньшая из соседних ветвей, в шагах</translation>
    </message>
    <message>
      <source>Wrap that no source allows</source>
      <translation>Угол обхвата, меньше которого не допускает ни один источник</translation>
    </message>
    <message>
      <source>Permitted pressure for this many sprockets</source>
      <translation>Допускаемое давление с учётом числа звёздочек</translation>
    </message>
    <message>
      <source>Share of the power that the span carries</source>
      <translation>Доля мощности, передаваемая ветвью</translation>
    </message>
    <message>
      <source>Pull of the span that arrives</source>
      <translation>Натяжение набегающей ветви</translation>
    </message>
    <message>
      <source>Pull of the span that leaves</source>
      <translation>Натяжение сбегающей ветви</translation>
    </message>
    <message>
      <source>Move it, or an idler beside it, so that the chain wraps it further.</source>
      <translation>Сдвиньте её или соседнюю холостую звёздочку, чтобы увеличить обхват.</translation>
    </message>
    <message>
      <source>Move it further into the chain.</source>
      <translation>Сдвиньте её дальше в сторону цепи.</translation>
    </message>
    <message>
      <source>Free chain beside it</source>
      <translation>Длина соседней ветви</translation>
    </message>
    <message>
      <source>Move the sprockets apart.</source>
      <translation>Раздвиньте звёздочки.</translation>
    </message>
    <message>
      <source>Longest free span</source>
      <translation>Наибольшая свободная ветвь</translation>
    </message>
    <message>
      <source>Support it with an idler.</source>
      <translation>Поставьте поддерживающую звёздочку.</translation>
    </message>
    <message>
      <source>Teeth of the idler</source>
      <translation>Число зубьев холостой звёздочки</translation>
    </message>
    <message>
      <source>Joint pressure with this many sprockets</source>
      <translation>Давление в шарнирах с учётом числа звёздочек</translation>
    </message>
    <message>
      <source>Use a larger chain, more strands or more teeth.</source>
      <translation>Возьмите цепь крупнее, больше рядов или больше зубьев.</translation>
    </message>
    <message>
      <source>This is one maker's advice, so it only warns.</source>
      <translation>Это рекомендация одного изготовителя, поэтому даётся только предупреждение.</translation>
    </message>
    <message>
      <source>{sprocket}: mesh and load</source>
      <translation>{sprocket}: зацепление и нагрузка</translation>
    </message>
    <message>
      <source>Chain and its path</source>
      <translation>Цепь и её контур</translation>
    </message>
    <message>
      <source>an even number that the tensioner can reach</source>
      <translation>чётное число, при котором цепь можно натянуть</translation>
    </message>
    <message>
      <source>the next even number</source>
      <translation>ближайшее большее чётное число</translation>
    </message>
    <message>
      <source>moved until the chain is taut</source>
      <translation>сдвинута до натяжения цепи</translation>
    </message>
    <message>
      <source>Torques</source>
      <translation>Вращающие моменты</translation>
    </message>
    <message>
      <source>all that other sprockets leave: the worst case</source>
      <translation>вся мощность, не заданная другим звёздочкам: худший случай</translation>
    </message>
    <message>
      <source>Wear with more than two sprockets</source>
      <translation>Износ при числе звёздочек более двух</translation>
    </message>
    <message>
      <source>Chain drive textbooks</source>
      <translation>Учебники: цепные передачи</translation>
    </message>
    <message>
      <source>Machine elements: the calculation of roller chain drives by joint pressure</source>
      <translation>Детали машин: расчёт передач роликовыми цепями по давлению в шарнирах</translation>
    </message>
    <message>
      <source>The method of the Russian textbooks, as reproduced in course programs and projects. No textbook was seen in the original, and it is no standard.</source>
      <translation>Методика учебников в изложении учебных программ и курсовых проектов. С оригиналами не сверена и стандартом не является.</translation>
    </message>
    <message>
      <source>ANSI B29.1. Precision power transmission roller chains: horsepower ratings</source>
      <translation>ANSI B29.1. Цепи приводные роликовые повышенной точности. Передаваемые мощности</translation>
    </message>
    <message>
      <source>The standard itself was not seen. Its formulas give a printed table within 2.5 %.</source>
      <translation>С текстом стандарта не сверено. Его формулы воспроизводят печатную таблицу с точностью 2,5 %.</translation>
    </message>
    <message>
      <source>Chain makers</source>
      <translation>Изготовители цепей</translation>
    </message>
    <message>
      <source>Engineering guides of chain makers: Diamond, Tsubaki, HKK, Renold</source>
      <translation>Технические руководства изготовителей цепей: Diamond, Tsubaki, HKK, Renold</translation>
    </message>
    <message>
      <source>They disagree on the least number of teeth and on lubrication.</source>
      <translation>Они расходятся в наименьшем числе зубьев и в способах смазывания.</translation>
    </message>
    <message>
      <source>Chain tables</source>
      <translation>Таблицы цепей</translation>
    </message>
    <message>
      <source>GOST 13568 and ISO 606. Roller and bush chains; catalogues of Renold and Donghua</source>
      <translation>ГОСТ 13568 и ISO 606. Цепи приводные роликовые и втулочные; каталоги Renold и Donghua</translation>
    </message>
    <message>
      <source>GOST 591-69. Sprockets for roller and bush chains</source>
      <translation>ГОСТ 591-69. Звёздочки к приводным роликовым и втулочным цепям</translation>
    </message>
    <message>
      <source>it would leave too little of the teeth. Use at most {most} mm.</source>
      <translation>зубья станут слишком тонкими. Задайте не более {most} мм.</translation>
    </message>
    <message>
      <source>The teeth are {width} mm wide instead of {usual} mm, so the rollers press {share} % harder on them, and both wear sooner. A drive's rating assumes the full width, and does not check the teeth.</source>
      <translation>Ширина зуба {width} мм вместо {usual} мм: нагрузка на единицу ширины выше на {share} %, зубья и ролики износятся быстрее. Расчёт передачи предполагает полную ширину и зубья не проверяет.</translation>
    </message>
    <message>
      <source>The teeth are wider than the standard's {usual} mm, and leave {gap} mm between the chain's plates: it may bind. Use a thinner plate, or thin the teeth.</source>
      <translation>Зуб шире стандартных {usual} мм, зазор между пластинами цепи — {gap} мм: цепь может заедать. Возьмите лист тоньше или проточите венец.</translation>
    </message>
    <message>
      <source>The width is not rounded to whole millimetres: it is given.</source>
      <translation>Ширина не округлена до целых миллиметров: она задана.</translation>
    </message>
    <message>
      <source>With more than {most} mm of play the seat is wider than ISO 606 allows: the chain has backlash, and wears sooner.</source>
      <translation>При зазоре более {most} мм впадина шире, чем допускает ISO 606: у цепи появится люфт, и она износится быстрее.</translation>
    </message>
    <message>
      <source>The lightening holes are smaller than the plate is thick, and hard to cut.</source>
      <translation>Диаметр облегчающих отверстий меньше толщины листа: вырезать их трудно.</translation>
    </message>
    <message>
      <source>The sizes of the lightening holes are not used: give their number.</source>
      <translation>Размеры облегчающих отверстий не использованы: задайте их число.</translation>
    </message>
    <message>
      <source>Square sides do not guide the chain on: chamfer the teeth, or align it with care.</source>
      <translation>Зубья без закругления не направляют цепь: снимите фаски или тщательно выверьте звёздочки.</translation>
    </message>
    <message>
      <source>The lightening holes leave at least {web} mm of metal all round: the tooth's width, or half the pitch if that is more. The rule is our own; the disc's strength is not checked.</source>
      <translation>Вокруг облегчающих отверстий остаются перемычки не менее {web} мм: это большее из ширины зуба и половины шага. Правило наше собственное; прочность диска не проверяется.</translation>
    </message>
    <message>
      <source>one hole unbalances the wheel. Use 2 or more, or 0.</source>
      <translation>одно отверстие создаёт дисбаланс. Задайте 2 и более либо 0.</translation>
    </message>
    <message>
      <source>with a web of {web} mm all round there is no room for them. Use 0; or more teeth, or a smaller bore, hub or bolt circle.</source>
      <translation>при перемычках {web} мм для них нет места. Задайте 0, увеличьте число зубьев либо уменьшите посадочное отверстие, ступицу или окружность болтов.</translation>
    </message>
    <message>
      <source>so many leave no web of {web} mm between them. Use fewer.</source>
      <translation>при таком числе между ними не остаётся перемычки {web} мм. Уменьшите число.</translation>
    </message>
    <message>
      <source>it leaves no web of {web} mm. Use at most {most} mm, or write auto.</source>
      <translation>не остаётся перемычки {web} мм. Задайте не более {most} мм или напишите «авто».</translation>
    </message>
    <message>
      <source>it leaves no web of {web} mm. Use {least} to {most} mm, or write auto.</source>
      <translation>не остаётся перемычки {web} мм. Задайте от {least} до {most} мм или напишите «авто».</translation>
    </message>
    <message>
      <source>Centre distance in pitches</source>
      <translation>Межосевое расстояние в шагах</translation>
    </message>
    <message>
      <source>Factor of the centre distance</source>
      <translation>Коэффициент межосевого расстояния</translation>
    </message>
    <message>
      <source>Factor of the slope</source>
      <translation>Коэффициент наклона</translation>
    </message>
    <message>
      <source>Factor of the tensioning</source>
      <translation>Коэффициент регулирования натяжения</translation>
    </message>
    <message>
      <source>Factor of the lubrication</source>
      <translation>Коэффициент смазывания</translation>
    </message>
    <message>
      <source>Factor of the shifts</source>
      <translation>Коэффициент сменности</translation>
    </message>
    <message>
      <source>Power with shocks, for the rollers</source>
      <translation>Расчётная мощность для роликов</translation>
    </message>
    <message>
      <source>Power with shocks, for the plates</source>
      <translation>Расчётная мощность для пластин</translation>
    </message>
    <message>
      <source>Constant of the rollers</source>
      <translation>Постоянная роликов</translation>
    </message>
    <message>
      <source>Constant of the plates</source>
      <translation>Постоянная пластин</translation>
    </message>
    <message>
      <source>Factor of the cranked link</source>
      <translation>Коэффициент переходного звена</translation>
    </message>
    <message>
      <source>Service factor by ANSI</source>
      <translation>Коэффициент режима по ANSI</translation>
    </message>
    <message>
      <source>Factor for the strands by ANSI</source>
      <translation>Коэффициент рядности по ANSI</translation>
    </message>
    <message>
      <source>Power that no source allows</source>
      <translation>Мощность, выше которой не допускает ни один источник</translation>
    </message>
    <message>
      <source>Fewest teeth that any maker allows</source>
      <translation>Число зубьев, меньше которого не допускает ни один изготовитель</translation>
    </message>
    <message>
      <source>Chain speed that no source allows</source>
      <translation>Скорость цепи, выше которой не допускает ни один источник</translation>
    </message>
    <message>
      <source>Use a smaller pitch with more strands, or a lower speed.</source>
      <translation>Возьмите многорядную цепь меньшего шага или снизьте частоту вращения.</translation>
    </message>
    <message>
      <source>Use a longer centre distance, or fewer teeth.</source>
      <translation>Увеличьте межосевое расстояние или уменьшите число зубьев.</translation>
    </message>
    <message>
      <source>Power on the rollers</source>
      <translation>Мощность по стойкости роликов</translation>
    </message>
    <message>
      <source>Fatigue of the plates</source>
      <translation>Выносливость пластин</translation>
    </message>
    <message>
      <source>Galling of the joints</source>
      <translation>Заедание шарниров</translation>
    </message>
    <message>
      <source>Use fewer teeth: a worn chain climbs a large sprocket.</source>
      <translation>Уменьшите число зубьев: изношенная цепь соскакивает с большой звёздочки.</translation>
    </message>
    <message>
      <source>Chain speed for this lubrication</source>
      <translation>Скорость цепи при таком смазывании</translation>
    </message>
    <message>
      <source>Choose a better lubrication.</source>
      <translation>Выберите лучший способ смазывания.</translation>
    </message>
    <message>
      <source>The textbook's table ends below this speed, so ANSI's ratings decide and this only warns.</source>
      <translation>Таблица учебника кончается ниже этой частоты, поэтому решает расчёт по ANSI, а это лишь предупреждение.</translation>
    </message>
    <message>
      <source>The formula is for ANSI chains, so for this one it only warns.</source>
      <translation>Формула дана для цепей ANSI, поэтому для этой цепи это лишь предупреждение.</translation>
    </message>
    <message>
      <source>the chain is checked at a speed. Give it, or clear the power.</source>
      <translation>цепь проверяется при заданной частоте вращения. Задайте её или уберите мощность.</translation>
    </message>
    <message>
      <source>the chain would run above 100 m/s. Use a lower speed.</source>
      <translation>скорость цепи превысит 100 м/с. Уменьшите частоту вращения.</translation>
    </message>
    <message>
      <source>joint pressure and strength by the textbooks; rollers and plates by ANSI B29.1</source>
      <translation>давление в шарнирах и прочность — по учебникам; ролики и пластины — по ANSI B29.1</translation>
    </message>
    <message>
      <source>Find the sizes of a roller chain drive for {load}, and check it.</source>
      <translation>Определить размеры передачи роликовой цепью и проверить её. Нагрузка: {load}.</translation>
    </message>
    <message>
      <source>the wear of the teeth</source>
      <translation>износ зубьев</translation>
    </message>
    <message>
      <source>surroundings: {kind}</source>
      <translation>среда: {kind}</translation>
    </message>
    <message>
      <source>the table's last speed</source>
      <translation>последняя частота таблицы</translation>
    </message>
    <message>
      <source>as for an ANSI chain of this build</source>
      <translation>как для цепи ANSI того же исполнения</translation>
    </message>
    <message>
      <source>Teeth and lubrication</source>
      <translation>Числа зубьев и смазывание</translation>
    </message>
    <message>
      <source>An odd number of links needs a cranked link, which is 35 % weaker in fatigue (one maker's figure). Use an even number if you can.</source>
      <translation>При нечётном числе звеньев нужно переходное звено, усталостная прочность которого на 35 % ниже (по данным одного изготовителя). По возможности возьмите чётное число.</translation>
    </message>
    <message>
      <source>The speed is above the {most} rpm that is recommended for this pitch.</source>
      <translation>Частота вращения выше рекомендуемых для этого шага {most} об/мин.</translation>
    </message>
    <message>
      <source>The service factor is above 3. Improve the lubrication or the guard.</source>
      <translation>Коэффициент эксплуатации больше 3. Улучшите смазывание или защиту передачи.</translation>
    </message>
    <message>
      <source>The tables start at a pitch of 12.7 mm, whose figures are used.</source>
      <translation>Таблицы начинаются с шага 12,7 мм; взяты его значения.</translation>
    </message>
    <message>
      <source>The tables are meant for GOST chains; their use for others is ours.</source>
      <translation>Таблицы составлены для цепей по ГОСТ; на другие цепи их распространили мы.</translation>
    </message>
    <message>
      <source>This chain's breaking load or bearing area is unconfirmed.</source>
      <translation>Разрушающая нагрузка или опорная площадь этой цепи не подтверждены.</translation>
    </message>
    <message>
      <source>Table 2 allows it only below a pitch diameter of 150 mm. Turn it off.</source>
      <translation>табл. 2 допускает это только при делительном диаметре меньше 150 мм. Выключите.</translation>
    </message>
    <message>
      <source>it leaves no room for the plates. Use more than the chain's inner width.</source>
      <translation>не остаётся места для пластин. Задайте больше расстояния между внутренними пластинами.</translation>
    </message>
    <message>
      <source>it gives no rim under the teeth. Check it: plates are about a pitch high.</source>
      <translation>под зубьями не получается обода. Проверьте: ширина пластины примерно равна шагу.</translation>
    </message>
    <message>
      <source>The rim fillet is smaller than the standard's, which does not fit.</source>
      <translation>Закругление у обода меньше стандартного, которое не помещается.</translation>
    </message>
    <message>
      <source>The side radius exceeds the standard's least, so that a tip remains.</source>
      <translation>Радиус закругления зуба больше наименьшего по стандарту, чтобы сохранилась вершина.</translation>
    </message>
    <message>
      <source>The shoulder width is not used: the rim is plain.</source>
      <translation>Ширина заплечика не используется: обод плоский.</translation>
    </message>
    <message>
      <source>The rim diameter is unknown: enter the chain's plate height.</source>
      <translation>Диаметр обода неизвестен: введите ширину пластины цепи.</translation>
    </message>
    <message>
      <source>The shaft or the bolts lie outside the rim diameter: chain plates may strike them.</source>
      <translation>Вал или болты выходят за диаметр обода: пластины цепи могут их задевать.</translation>
    </message>
    <message>
      <source>this sprocket needs it, and it is not known for this chain. Enter it.</source>
      <translation>для этой звёздочки он нужен, а для этой цепи неизвестен. Введите его.</translation>
    </message>
    <message>
      <source>the chain is {inside} mm inside, and would not go on. Use {usual} mm or less.</source>
      <translation>между пластинами цепи {inside} мм, она не наденется. Задайте не более {usual} мм.</translation>
    </message>
    <message>
      <source>it is only for a single-strand plain disc. Turn it off.</source>
      <translation>это допустимо только для однорядного плоского диска. Отключите.</translation>
    </message>
    <message>
      <source>clause 1.5 allows it only for a single-strand plain disc. Turn it off.</source>
      <translation>п. 1.5 допускает это только для однорядного плоского диска. Выключите.</translation>
    </message>
    <message>
      <source>give the ratio, or the teeth of both sprockets.</source>
      <translation>задайте передаточное число или числа зубьев обеих звёздочек.</translation>
    </message>
    <message>
      <source>a chain is chosen for its power and speed. Give both.</source>
      <translation>цепь подбирается по мощности и частоте вращения. Задайте обе.</translation>
    </message>
    <message>
      <source>no chain of this family has the sizes given. Write auto for them.</source>
      <translation>в этом семействе нет цепи с заданными размерами. Напишите в них «авто».</translation>
    </message>
    <message>
      <source>no chain that can be checked fits. Allow a longer centre distance.</source>
      <translation>не подходит ни одна цепь с известными данными. Увеличьте межосевое расстояние.</translation>
    </message>
    <message>
      <source>no chain carries this duty. The nearest is {chain}. {reason}</source>
      <translation>такой режим не выдерживает ни одна цепь. Ближе всех {chain}. {reason}</translation>
    </message>
    <message>
      <source>Cutting from plate</source>
      <translation>Резка из листа</translation>
    </message>
    <message>
      <source>Manufacture</source>
      <translation>Изготовление</translation>
    </message>
    <message>
      <source>Inspection</source>
      <translation>Контроль</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Справочные данные</translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation>Поперечное сечение</translation>
    </message>
    <message>
      <source>Tooth profile</source>
      <translation>Профиль зуба</translation>
    </message>
    <message>
      <source>Table 2</source>
      <translation>Табл. 2</translation>
    </message>
    <message>
      <source>Our own rule</source>
      <translation>Наше правило</translation>
    </message>
    <message>
      <source>Offset root arcs</source>
      <translation>Со смещением центров дуг впадин</translation>
    </message>
    <message>
      <source>The usual profile. Turn it off only for very precise reversing drives.</source>
      <translation>Обычный профиль. Выключайте только для особо точных реверсивных передач.</translation>
    </message>
    <message>
      <source>The standard of the tooth's profile, width and sides. Auto: the chain's own.</source>
      <translation>Стандарт на профиль, ширину и закругление зуба. Авто: по стандарту цепи.</translation>
    </message>
    <message>
      <source>ISO 606</source>
      <translation>ИСО 606</translation>
    </message>
    <message>
      <source>ANSI B29.1</source>
      <translation>ANSI B29.1 (США)</translation>
    </message>
    <message>
      <source>Accuracy group</source>
      <translation>Группа точности</translation>
    </message>
    <message>
      <source>Table 3 of GOST 591-69, for any tooth form: A is the finest, C the coarsest.</source>
      <translation>Табл. 3 ГОСТ 591-69, при любом профиле зуба: A — самая точная, C — самая грубая.</translation>
    </message>
    <message>
      <source>A plain disc, or teeth that stand on a wider rim.</source>
      <translation>Плоский диск или венец на более широком ободе.</translation>
    </message>
    <message>
      <source>plain disc</source>
      <translation>плоский диск</translation>
    </message>
    <message>
      <source>with shoulders</source>
      <translation>с заплечиками</translation>
    </message>
    <message>
      <source>Shoulder width</source>
      <translation>Ширина заплечика</translation>
    </message>
    <message>
      <source>On each side. Auto: a quarter of the pitch.</source>
      <translation>С каждой стороны. Авто: четверть шага.</translation>
    </message>
    <message>
      <source>Width in whole millimetres</source>
      <translation>Ширина зуба в целых миллиметрах</translation>
    </message>
    <message>
      <source>Rounds a single-strand plain disc down to plate stock.</source>
      <translation>Округляет ширину однорядного плоского диска вниз, под толщину листа.</translation>
    </message>
    <message>
      <source>Larger rim</source>
      <translation>Увеличенный диаметр обода</translation>
    </message>
    <message>
      <source>Takes off 1.2 plate heights instead of 1.3; allowed below a pitch diameter of 150 mm.</source>
      <translation>Вычитается 1,2 ширины пластины вместо 1,3; допускается при делительном диаметре меньше 150 мм.</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Толщина листа</translation>
    </message>
    <message>
      <source>Of your plate; the width of each row of teeth. Auto: the standard's tooth width.</source>
      <translation>Она же ширина зуба в каждом ряду. Авто: ширина зуба по стандарту.</translation>
    </message>
    <message>
      <source>Square sides</source>
      <translation>Без закругления зубьев</translation>
    </message>
    <message>
      <source>The teeth keep their full width to the tip, as a laser or a waterjet leaves them.</source>
      <translation>Зуб сохраняет полную ширину до вершины, как после лазерной или гидроабразивной резки.</translation>
    </message>
    <message>
      <source>Play on the seat</source>
      <translation>Добавочный зазор во впадине</translation>
    </message>
    <message>
      <source>Added to the seat's radius, and taken off the flanks. ISO 606 leaves about 0.1 mm.</source>
      <translation>Прибавляется к радиусу впадины и снимается с профиля зуба. ISO 606 оставляет на это около 0,1 мм.</translation>
    </message>
    <message>
      <source>Number of holes; 0 for none.</source>
      <translation>Число отверстий; 0 — без них.</translation>
    </message>
    <message>
      <source>Diameter of the holes</source>
      <translation>Диаметр отверстий в диске</translation>
    </message>
    <message>
      <source>Auto: as large as a safe web allows, by our own rule.</source>
      <translation>Авто: наибольший при достаточных перемычках, по нашему правилу.</translation>
    </message>
    <message>
      <source>Circle of the holes</source>
      <translation>Диаметр окружности центров отверстий в диске</translation>
    </message>
    <message>
      <source>The diameter through their centres. Auto: where they can be largest.</source>
      <translation>Диаметр окружности их центров. Авто: там, где отверстия выходят наибольшими.</translation>
    </message>
    <message>
      <source>Sets the roughness of the teeth. Auto: up to 8 m/s.</source>
      <translation>Определяет шероховатость зубьев. Авто: до 8 м/с.</translation>
    </message>
    <message>
      <source>Mating chain</source>
      <translation>Сопрягаемая цепь</translation>
    </message>
    <message>
      <source>Profile to GOST 591-69</source>
      <translation>Профиль зуба по ГОСТ 591-69</translation>
    </message>
    <message>
      <source>Root diameter</source>
      <translation>Диаметр окружности впадин</translation>
    </message>
    <message>
      <source>Greatest chord</source>
      <translation>Наибольшая хорда</translation>
    </message>
    <message>
      <source>Seat diameter</source>
      <translation>Диаметр впадины зуба</translation>
    </message>
    <message>
      <source>Pitch difference, at most</source>
      <translation>Разность шагов, не более</translation>
    </message>
    <message>
      <source>Radial run-out of the root circle</source>
      <translation>Радиальное биение окружности впадин</translation>
    </message>
    <message>
      <source>Axial run-out of the toothed ring</source>
      <translation>Осевое биение зубчатого венца</translation>
    </message>
    <message>
      <source>Roughness of the teeth</source>
      <translation>Шероховатость поверхности зубьев</translation>
    </message>
    <message>
      <source>Tooth width</source>
      <translation>Ширина зуба</translation>
    </message>
    <message>
      <source>Width over all rows</source>
      <translation>Ширина венца</translation>
    </message>
    <message>
      <source>Side rounding radius</source>
      <translation>Радиус закругления зуба</translation>
    </message>
    <message>
      <source>Depth of the side rounding</source>
      <translation>Расстояние от вершины зуба до линии центров дуг закруглений</translation>
    </message>
    <message>
      <source>Greatest rim diameter</source>
      <translation>Наибольший диаметр обода</translation>
    </message>
    <message>
      <source>Rim fillet</source>
      <translation>Радиус закругления у обода</translation>
    </message>
    <message>
      <source>Pitch over roller diameter</source>
      <translation>Геометрическая характеристика зацепления</translation>
    </message>
    <message>
      <source>Tooth height factor</source>
      <translation>Коэффициент высоты зуба</translation>
    </message>
    <message>
      <source>Root radius</source>
      <translation>Радиус впадины</translation>
    </message>
    <message>
      <source>Transition radius</source>
      <translation>Радиус сопряжения</translation>
    </message>
    <message>
      <source>Head radius</source>
      <translation>Радиус головки зуба</translation>
    </message>
    <message>
      <source>Half angle of the root arc</source>
      <translation>Половина угла впадины</translation>
    </message>
    <message>
      <source>Transition angle</source>
      <translation>Угол сопряжения</translation>
    </message>
    <message>
      <source>Half angle of the tooth</source>
      <translation>Половина угла зуба</translation>
    </message>
    <message>
      <source>Straight part</source>
      <translation>Длина прямого участка профиля</translation>
    </message>
    <message>
      <source>From root arc centre to head arc centre</source>
      <translation>Расстояние от центра дуги впадины до центра дуги головки зуба</translation>
    </message>
    <message>
      <source>Offset of the arc centres</source>
      <translation>Смещение центров дуг впадин</translation>
    </message>
    <message>
      <source>Centre O1, x</source>
      <translation>Координата x точки O1</translation>
    </message>
    <message>
      <source>Centre O1, y</source>
      <translation>Координата y точки O1</translation>
    </message>
    <message>
      <source>Centre O2, x</source>
      <translation>Координата x точки O2</translation>
    </message>
    <message>
      <source>Centre O2, y</source>
      <translation>Координата y точки O2</translation>
    </message>
    <message>
      <source>The teeth come to a point below the standard's tip diameter of {size} mm. The table gives the diameter over the points.</source>
      <translation>Зубья заостряются, не достигая стандартного диаметра окружности выступов {size} мм. В таблице указан диаметр по вершинам зубьев.</translation>
    </message>
    <message>
      <source>Table 4</source>
      <translation>Табл. 4</translation>
    </message>
    <message>
      <source>Table 5</source>
      <translation>Табл. 5</translation>
    </message>
    <message>
      <source>Tables 4 and 5</source>
      <translation>Табл. 4 и 5</translation>
    </message>
    <message>
      <source>Of the sprocket to be cut.</source>
      <translation>Нарезаемой звёздочки.</translation>
    </message>
    <message>
      <source>Tool</source>
      <translation>Инструмент</translation>
    </message>
    <message>
      <source>A disc cutter cuts one space at a time; a hob generates them all.</source>
      <translation>Дисковая фреза нарезает по одной впадине, червячная — обкаткой.</translation>
    </message>
    <message>
      <source>disc cutter</source>
      <translation>дисковая фреза</translation>
    </message>
    <message>
      <source>basic rack of a hob</source>
      <translation>рейка червячной фрезы</translation>
    </message>
    <message>
      <source>Cutter number</source>
      <translation>Номер фрезы</translation>
    </message>
    <message>
      <source>For tooth counts</source>
      <translation>Числа зубьев нарезаемых звёздочек</translation>
    </message>
    <message>
      <source>Design tooth count</source>
      <translation>Расчётное число зубьев</translation>
    </message>
    <message>
      <source>Radius of the tool's head</source>
      <translation>Радиус головки фрезы</translation>
    </message>
    <message>
      <source>Radius of the tool's root</source>
      <translation>Радиус впадины фрезы</translation>
    </message>
    <message>
      <source>Half angle of the tool's head</source>
      <translation>Половина угла головки фрезы</translation>
    </message>
    <message>
      <source>Cutter width, at least</source>
      <translation>Ширина фрезы, не менее</translation>
    </message>
    <message>
      <source>Rack pitch</source>
      <translation>Шаг основной рейки</translation>
    </message>
    <message>
      <source>Auxiliary radius</source>
      <translation>Вспомогательный радиус</translation>
    </message>
    <message>
      <source>Depth below the reference line</source>
      <translation>Высота ножки зуба рейки</translation>
    </message>
    <message>
      <source>Radius of the hollow flank</source>
      <translation>Радиус вогнутого участка</translation>
    </message>
    <message>
      <source>Reconstructed</source>
      <translation>Реконструкция</translation>
    </message>
    <message>
      <source>a hob cuts 9 teeth or more. Use a disc cutter.</source>
      <translation>червячной фрезой нарезают от 9 зубьев. Выберите дисковую.</translation>
    </message>
    <message>
      <source>profile</source>
      <translation>профиль</translation>
    </message>
    <message>
      <source>This tool cuts the tooth of GOST 591-69, not that of ISO 606 or ANSI B29.1.</source>
      <translation>Этот инструмент нарезает зуб по ГОСТ 591-69, а не по ISO 606 или ANSI B29.1.</translation>
    </message>
    <message>
      <source>The width is 1.14 pitches, the largest of the three in Table 5. How the profile meets the cutter's faces is inferred.</source>
      <translation>Ширина принята равной 1,14 шага — наибольшей из трёх в табл. 5. Выход профиля на торцы фрезы построен предположительно.</translation>
    </message>
    <message>
      <source>the rack cannot be reconstructed for this chain. Use a disc cutter.</source>
      <translation>для этой цепи рейку реконструировать нельзя. Выберите дисковую фрезу.</translation>
    </message>
    <message>
      <source>The rack's dimensions are those of Table 4, but its outline is a reconstruction, not the standard's figure. Check it against GOST 15127-83 before making a hob.</source>
      <translation>Размеры рейки взяты из табл. 4, но её контур — реконструкция, а не чертёж стандарта. Перед изготовлением фрезы сверьтесь с ГОСТ 15127-83.</translation>
    </message>
    <message>
      <source>The sources disagree on this limit, so this is only a warning.</source>
      <translation>Источники расходятся в этом пределе, поэтому это лишь предупреждение.</translation>
    </message>
    <message>
      <source>This limit is unconfirmed, so this is only a warning.</source>
      <translation>Этот предел не подтверждён, поэтому это лишь предупреждение.</translation>
    </message>
    <message>
      <source>There is no method for it here. Check it yourself.</source>
      <translation>Методики для этого здесь нет. Выполните проверку самостоятельно.</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>не проверено</translation>
    </message>
    <message>
      <source>not met</source>
      <translation>не выполнено</translation>
    </message>
    <message>
      <source>in doubt</source>
      <translation>под сомнением</translation>
    </message>
    <message>
      <source>met</source>
      <translation>выполнено</translation>
    </message>
    <message>
      <source>{check}: {value} against {limit}, a margin of {margin} %. {remedy}</source>
      <translation>{check}: {value} при норме {limit}, запас {margin} %. {remedy}</translation>
    </message>
    <message>
      <source>not given</source>
      <translation>не задано</translation>
    </message>
    <message>
      <source>Main</source>
      <translation>Основное</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <source>no</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>Its «{name}» is {own}, where the calculation has {rated}.</source>
      <translation>Её параметр «{name}» равен {own}, а в расчёте принято {rated}.</translation>
    </message>
    <message>
      <source>a value is needed, such as {example}.</source>
      <translation>нужно значение, например {example}.</translation>
    </message>
    <message>
      <source>use a value from {low} to {high}.</source>
      <translation>задайте значение от {low} до {high}.</translation>
    </message>
    <message>
      <source>Or write auto to have it chosen for you.</source>
      <translation>Или напишите «авто», и оно будет подобрано.</translation>
    </message>
    <message>
      <source>use a whole number, such as {below} or {above}.</source>
      <translation>нужно целое число, например {below} или {above}.</translation>
    </message>
    <message>
      <source>Today nothing would be chosen for this task</source>
      <translation>Сейчас для этой задачи ничего не было бы выбрано</translation>
    </message>
    <message>
      <source>{name}: {old} instead of {new}</source>
      <translation>{name}: {old} вместо {new}</translation>
    </message>
    <message>
      <source>It keeps what was chosen earlier. {differences}. «Choose again» takes today's choice.</source>
      <translation>Сохранено то, что было выбрано ранее. {differences}. Чтобы принять нынешний выбор, выполните «Подобрать заново».</translation>
    </message>
    <message>
      <source>0.5</source>
      <translation>0,5</translation>
    </message>
    <message>
      <source>the size is given as «{typed}». Write auto here, or the size alone there.</source>
      <translation>размер задан как «{typed}». Укажите здесь «авто» или оставьте там только размер.</translation>
    </message>
    <message>
      <source>there is no such parameter. The nearest are: {names}.</source>
      <translation>такого параметра нет. Ближайшие: {names}.</translation>
    </message>
    <message>
      <source>the two values differ: {first} and {second}. Write one of them.</source>
      <translation>два значения расходятся: {first} и {second}. Оставьте одно.</translation>
    </message>
    <message>
      <source>«{typed}» was read as {size} mm. Its tolerance {unused} is not used.</source>
      <translation>«{typed}» прочитано как {size} мм. Допуск {unused} не учтён.</translation>
    </message>
    <message>
      <source>This size may have one of: {names}.</source>
      <translation>Для этого размера доступны поля: {names}.</translation>
    </message>
    <message>
      <source>Set «Fit of the bore» on the wheel itself.</source>
      <translation>Поле допуска отверстия задайте у самой звёздочки или шкива.</translation>
    </message>
    <message>
      <source>«{typed}» was read as a ratio of {ratio}: the driver's speed over the driven speed.</source>
      <translation>«{typed}» прочитано как передаточное отношение {ratio}: частота вращения ведущего вала, делённая на частоту ведомого.</translation>
    </message>
    <message>
      <source>For a drive that speeds up, write {ratio}.</source>
      <translation>Для повышающей передачи укажите {ratio}.</translation>
    </message>
    <message>
      <source>a ratio cannot have a zero in it. Write one such as 3:1.</source>
      <translation>в отношении не может быть нуля. Напишите, например, 3:1.</translation>
    </message>
    <message>
      <source>a timing belt</source>
      <translation>зубчатый ремень</translation>
    </message>
    <message>
      <source>a leaf chain</source>
      <translation>грузовая пластинчатая цепь</translation>
    </message>
    <message>
      <source>a double-pitch chain</source>
      <translation>длиннозвенная цепь</translation>
    </message>
    <message>
      <source>a silent chain</source>
      <translation>зубчатая цепь</translation>
    </message>
    <message>
      <source>a conveyor chain</source>
      <translation>тяговая цепь</translation>
    </message>
    <message>
      <source>a V-belt</source>
      <translation>клиновой ремень</translation>
    </message>
    <message>
      <source>an ACME thread</source>
      <translation>резьба ACME</translation>
    </message>
    <message>
      <source>a ball screw</source>
      <translation>шарико-винтовая передача</translation>
    </message>
    <message>
      <source>a metric thread</source>
      <translation>метрическая резьба</translation>
    </message>
    <message>
      <source>a pipe thread</source>
      <translation>трубная резьба</translation>
    </message>
    <message>
      <source>an inch thread</source>
      <translation>дюймовая резьба</translation>
    </message>
    <message>
      <source>a buttress thread</source>
      <translation>упорная резьба</translation>
    </message>
    <message>
      <source>a round thread</source>
      <translation>круглая резьба</translation>
    </message>
    <message>
      <source>a square thread</source>
      <translation>прямоугольная резьба</translation>
    </message>
    <message>
      <source>a ribbed belt</source>
      <translation>поликлиновой ремень</translation>
    </message>
    <message>
      <source>an American wedge belt</source>
      <translation>узкий ремень американского сечения</translation>
    </message>
    <message>
      <source>a banded belt</source>
      <translation>многоручьевой ремень</translation>
    </message>
    <message>
      <source>a double V-belt</source>
      <translation>шестигранный ремень</translation>
    </message>
    <message>
      <source>this seems to be {product}, which is not offered.</source>
      <translation>похоже, это {product}; таких в верстаке нет.</translation>
    </message>
    <message>
      <source>at least {least}</source>
      <translation>не менее {least}</translation>
    </message>
    <message>
      <source>For the drawing: {text}</source>
      <translation>Для чертежа: {text}</translation>
    </message>
    <message>
      <source>with it, {reason} Or write auto here.</source>
      <translation>с этим значением {reason} Или напишите здесь «авто».</translation>
    </message>
    <message>
      <source>read in the standard</source>
      <translation>по тексту стандарта</translation>
    </message>
    <message>
      <source>two sources</source>
      <translation>два источника</translation>
    </message>
    <message>
      <source>one source</source>
      <translation>один источник</translation>
    </message>
    <message>
      <source>derived by calculation</source>
      <translation>получено расчётом</translation>
    </message>
    <message>
      <source>recalled, unconfirmed</source>
      <translation>по памяти, не подтверждено</translation>
    </message>
    <message>
      <source>our own choice</source>
      <translation>принято нами</translation>
    </message>
    <message>
      <source>given</source>
      <translation>задано</translation>
    </message>
    <message>
      <source>assumed</source>
      <translation>принято по умолчанию</translation>
    </message>
    <message>
      <source>chosen</source>
      <translation>выбрано</translation>
    </message>
    <message>
      <source>Mechanics</source>
      <translation>Механика</translation>
    </message>
    <message>
      <source>General relations of geometry, statics and strength of materials</source>
      <translation>Общие зависимости геометрии, статики и сопротивления материалов</translation>
    </message>
    <message>
      <source>GOST Drives</source>
      <translation>Верстак GOST Drives</translation>
    </message>
    <message>
      <source>Manual of the GOST Drives workbench</source>
      <translation>Руководство по верстаку GOST Drives</translation>
    </message>
    <message>
      <source>These rules fill gaps in the other sources, and have no authority of their own.</source>
      <translation>Эти правила восполняют пробелы других источников и нормативной силы не имеют.</translation>
    </message>
    <message>
      <source>«{typed}» was read as {name}. Not used: {words}.</source>
      <translation>«{typed}» прочитано как {name}. Не учтено: {words}.</translation>
    </message>
    <message>
      <source>«{first}» and «{second}» are not the same. Write one of them.</source>
      <translation>«{first}» и «{second}» — не одно и то же. Оставьте одно обозначение.</translation>
    </message>
    <message>
      <source>write yes or no.</source>
      <translation>напишите «да» или «нет».</translation>
    </message>
    <message>
      <source>this is not a number. Write one, such as 12 or 12.5.</source>
      <translation>это не число. Введите число, например 12 или 12,5.</translation>
    </message>
    <message>
      <source>a fraction is read only in inches. Write 5/8" or 5/8 in.</source>
      <translation>простая дробь допустима только в дюймах. Напишите 5/8" или 5/8 in.</translation>
    </message>
    <message>
      <source>part the whole inches from the fraction, as in 1 1/4".</source>
      <translation>отделите целые дюймы от дроби, например 1 1/4".</translation>
    </message>
    <message>
      <source>the comma may mark thousands or decimals. Write {thousands} or {decimals}.</source>
      <translation>запятая может отделять и тысячи, и дробную часть. Напишите {thousands} или {decimals}.</translation>
    </message>
    <message>
      <source>the point may mark thousands or decimals. Write {thousands} or {decimals}.</source>
      <translation>точка может отделять тысячи или дробную часть. Напишите {thousands} или {decimals}.</translation>
    </message>
    <message>
      <source>this unit does not fit here. Use one of: {units}.</source>
      <translation>эта единица здесь не подходит. Допустимы: {units}.</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>мм</translation>
    </message>
    <message>
      <source>kW</source>
      <translation>кВт</translation>
    </message>
    <message>
      <source>rpm</source>
      <translation>об/мин</translation>
    </message>
    <message>
      <source>m/s</source>
      <translation>м/с</translation>
    </message>
    <message>
      <source>N</source>
      <translation>Н</translation>
    </message>
    <message>
      <source>µm</source>
      <translation>мкм</translation>
    </message>
    <message>
      <source>N·m</source>
      <translation>Н·м</translation>
    </message>
    <message>
      <source>MPa</source>
      <translation>МПа</translation>
    </message>
    <message>
      <source>mm²</source>
      <translation>мм²</translation>
    </message>
    <message>
      <source>1/s</source>
      <translation>1/с</translation>
    </message>
    <message>
      <source>m/min</source>
      <translation>м/мин</translation>
    </message>
    <message>
      <source>MPa·m/min</source>
      <translation>МПа·м/мин</translation>
    </message>
    <message>
      <source>kg/m</source>
      <translation>кг/м</translation>
    </message>
    <message>
      <source>g·m</source>
      <translation>г·м</translation>
    </message>
    <message>
      <source>kg</source>
      <translation>кг</translation>
    </message>
    <message>
      <source>kg/m³</source>
      <translation>кг/м³</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Заключение</translation>
    </message>
    <message>
      <source>Permitted values and factors</source>
      <translation>Нормы и коэффициенты</translation>
    </message>
    <message>
      <source>Recalled, unconfirmed</source>
      <translation>По памяти, не подтверждено</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>Задано</translation>
    </message>
    <message>
      <source>in the form that it was given</source>
      <translation>в изменённом виде</translation>
    </message>
    <message>
      <source>Auto: by the method. The Data sheet names its source.</source>
      <translation>Авто: по методике. Источник указан в таблице данных.</translation>
    </message>
    <message>
      <source>All checks ran and held</source>
      <translation>Все проверки выполнены и пройдены</translation>
    </message>
    <message>
      <source>Rated for</source>
      <translation>Расчётная нагрузка</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Методика</translation>
    </message>
    <message>
      <source>Check that governs</source>
      <translation>Определяющая проверка</translation>
    </message>
    <message>
      <source>Its margin</source>
      <translation>Запас по ней</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>Не проверено</translation>
    </message>
    <message>
      <source>Conclusion</source>
      <translation>Заключение</translation>
    </message>
    <message>
      <source>Not checked, for lack of data: {names}. Give it under «Permitted values and factors».</source>
      <translation>Не проверено из-за нехватки данных: {names}. Задайте их в разделе «Нормы и коэффициенты».</translation>
    </message>
    <message>
      <source>{part}: the verdict does not cover it. {reason}</source>
      <translation>{part}: заключение на эту деталь не распространяется. {reason}</translation>
    </message>
    <message>
      <source>fails</source>
      <translation>условия не выполнены</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>условия выполнены</translation>
    </message>
    <message>
      <source>passes, with reservations</source>
      <translation>условия выполнены, с оговорками</translation>
    </message>
    <message>
      <source>{load}, assumed</source>
      <translation>{load}, по умолчанию</translation>
    </message>
    <message>
      <source>Governs: {name}, margin {margin} %.</source>
      <translation>Определяющая проверка — {name}, запас {margin} %.</translation>
    </message>
    <message>
      <source>In doubt: {names}.</source>
      <translation>Под сомнением: {names}.</translation>
    </message>
    <message>
      <source>Method: {name}.</source>
      <translation>Методика: {name}.</translation>
    </message>
    <message>
      <source>Not checked: {names}.</source>
      <translation>Не проверено: {names}.</translation>
    </message>
    <message>
      <source>belt stage {number}</source>
      <translation>ремённая ступень {number}</translation>
    </message>
    <message>
      <source>chain stage {number}</source>
      <translation>цепная ступень {number}</translation>
    </message>
    <message>
      <source>for {torque} N·m</source>
      <translation>на момент {torque} Н·м</translation>
    </message>
    <message>
      <source>ratio {ratio}, for {torque} N·m at its output</source>
      <translation>передаточное число {ratio}, момент на выходе {torque} Н·м</translation>
    </message>
    <message>
      <source>the course books' kinematic calculation; each stage by its own method</source>
      <translation>кинематический расчёт по учебным пособиям; каждая ступень — по своей методике</translation>
    </message>
    <message>
      <source>Choose the motor and the stages for a machine that needs {load}.</source>
      <translation>Выбрать электродвигатель и рассчитать ступени привода машины, которой требуется {load}.</translation>
    </message>
    <message>
      <source>Motor</source>
      <translation>Двигатель</translation>
    </message>
    <message>
      <source>Bolt circle</source>
      <translation>Крепёжные отверстия</translation>
    </message>
    <message>
      <source>Bolt holes</source>
      <translation>Число крепёжных отверстий</translation>
    </message>
    <message>
      <source>Bolt circle diameter</source>
      <translation>Диаметр окружности центров отверстий</translation>
    </message>
    <message>
      <source>Auto: the middle of the free face.</source>
      <translation>Авто: середина свободного торца.</translation>
    </message>
    <message>
      <source>Bolt hole diameter</source>
      <translation>Диаметр крепёжных отверстий</translation>
    </message>
    <message>
      <source>6.6 mm clears an M6 bolt. Auto: for a bolt that suits the part's size.</source>
      <translation>6,6 мм — под болт М6. Авто: под болт, соразмерный детали.</translation>
    </message>
    <message>
      <source>the free face is only {width} mm wide. Use smaller holes, or none.</source>
      <translation>ширина свободного торца всего {width} мм. Уменьшите отверстия или уберите их.</translation>
    </message>
    <message>
      <source>the holes leave the free face. Use {least} to {most} mm.</source>
      <translation>отверстия выходят за свободный торец. Задайте от {least} до {most} мм.</translation>
    </message>
    <message>
      <source>the holes run into each other. Use fewer or smaller ones.</source>
      <translation>отверстия пересекаются. Уменьшите их число или диаметр.</translation>
    </message>
    <message>
      <source>⌀{size} with a flat, {flat} over it</source>
      <translation>⌀{size} с лыской, размер по лыске {flat}</translation>
    </message>
    <message>
      <source>⌀{size} with two flats, {flat} across them</source>
      <translation>⌀{size} с двумя лысками, размер по лыскам {flat}</translation>
    </message>
    <message>
      <source>square, {size} across flats</source>
      <translation>квадрат со стороной {size}</translation>
    </message>
    <message>
      <source>regular hexagon, {size} across flats</source>
      <translation>правильный шестигранник, размер под ключ {size}</translation>
    </message>
    <message>
      <source>taper 1:10, ⌀{size} at the large end</source>
      <translation>конус 1:10, больший диаметр {size}</translation>
    </message>
    <message>
      <source>bore</source>
      <translation>отверстие</translation>
    </message>
    <message>
      <source>A bore with flats takes no keyway, and its joint is not checked.</source>
      <translation>В отверстии с лысками или гранями шпоночный паз не выполняется; такое соединение не проверяется.</translation>
    </message>
    <message>
      <source>Flats follow no standard: measure the shaft, and give its size.</source>
      <translation>Лыски не стандартизованы: измерьте вал и задайте его размер.</translation>
    </message>
    <message>
      <source>The taper's large end is at the lower face. Its lengths and keys are mostly recalled: GOST 12081-72 was not seen. Compare them with the shaft.</source>
      <translation>Больший диаметр конуса — у нижнего торца. Длины конусов и шпонки приведены в основном по памяти: с ГОСТ 12081-72 они не сверены. Сравните их с валом.</translation>
    </message>
    <message>
      <source>Some of the values for the bore's shape or its key are not used.</source>
      <translation>Часть значений, заданных для формы отверстия или шпонки, не используется.</translation>
    </message>
    <message>
      <source>An inch key lies half in the hub, measured at the keyway's side; t2 is given at its middle. ANSI B17.1 was not seen, and the limits are one maker's.</source>
      <translation>Дюймовая шпонка входит в ступицу на половину высоты, считая по боковой стенке паза; t2 указана по его оси. С текстом ANSI B17.1 данные не сверены, отклонения взяты у одного изготовителя.</translation>
    </message>
    <message>
      <source>The keyway's fits are those of DIN 6885; that GOST has the same is recalled.</source>
      <translation>Посадки шпоночного паза взяты из DIN 6885; что в ГОСТ они те же, указано по памяти.</translation>
    </message>
    <message>
      <source>No table has this key: its depths are our own rule unless you give t2.</source>
      <translation>Такой шпонки нет в таблицах: если t2 не задана, глубины пазов назначены по нашему правилу.</translation>
    </message>
    <message>
      <source>Keyways for bores above 230 mm are taken from DIN 6885-1.</source>
      <translation>Шпоночные пазы для отверстий свыше 230 мм взяты из DIN 6885-1.</translation>
    </message>
    <message>
      <source>The tolerance of d + t2 is recalled for keys above 12 × 8.</source>
      <translation>Допуск размера d + t2 для шпонок крупнее 12 × 8 взят по памяти.</translation>
    </message>
    <message>
      <source>The keyway is parallel to the axis. Its depth t2 holds at ⌀{size}, and the size over it at the narrow end.</source>
      <translation>Паз параллелен оси. Глубина t2 относится к сечению ⌀{size}, а размер по пазу — к узкому концу отверстия.</translation>
    </message>
    <message>
      <source>The bore is too short for a standard key, which will stand out of it.</source>
      <translation>Отверстие короче стандартной шпонки: она будет выступать из него.</translation>
    </message>
    <message>
      <source>A shaft of {shaft} in usually has a key of {side} in, but this keyway is {width} mm wide. Set the wheel's «Key» to inch, or to {metric} to keep it.</source>
      <translation>На валу {shaft}" обычно стоит шпонка {side}", а ширина этого паза {width} мм. В поле «Шпонка» звёздочки или шкива выберите «дюймовая» либо, чтобы оставить паз, {metric}.</translation>
    </message>
    <message>
      <source>The key will go into so shallow a keyway only if the shaft's is {depth} mm deep.</source>
      <translation>В такой мелкий паз шпонка войдёт, только если глубина паза на валу {depth} мм.</translation>
    </message>
    <message>
      <source>The bore is {length} mm long, and the cone of such a shaft {short} or {long} mm: its nut may not clamp the wheel. Give the hub the cone's length.</source>
      <translation>Длина отверстия {length} мм, а конуса такого вала — {short} или {long} мм: гайка может не затянуть ступицу. Задайте длину ступицы по длине конуса.</translation>
    </message>
    <message>
      <source>over {length} mm the taper gets too narrow. Use a larger bore or a shorter hub.</source>
      <translation>на длине {length} мм конус слишком сужается. Увеличьте отверстие или укоротите ступицу.</translation>
    </message>
    <message>
      <source>this is the shaft's thickness at the flat. Use {least} to {most} mm.</source>
      <translation>это толщина вала по лыске. Задайте от {least} до {most} мм.</translation>
    </message>
    <message>
      <source>inch keys are listed for bores of 5/16 to 6 1/2 in. Give the key's size.</source>
      <translation>дюймовые шпонки приведены для отверстий от 5/16" до 6 1/2". Задайте размер шпонки.</translation>
    </message>
    <message>
      <source>keyways exist for bores of 6 to 500 mm. Change the bore or drop the keyway.</source>
      <translation>шпоночные пазы есть для отверстий от 6 до 500 мм. Измените отверстие или уберите паз.</translation>
    </message>
    <message>
      <source>a keyway needs a bore. Give one, or drop the keyway.</source>
      <translation>для шпоночного паза нужно отверстие. Задайте его или откажитесь от паза.</translation>
    </message>
    <message>
      <source>it is too large for this bore. Use at most {most} mm.</source>
      <translation>она велика для этого отверстия. Задайте не более {most} мм.</translation>
    </message>
    <message>
      <source>it is too low for its width to hold. Use a higher key.</source>
      <translation>при такой ширине она слишком низкая и не удержится в пазу. Возьмите шпонку выше.</translation>
    </message>
    <message>
      <source>the keyway is too shallow. Use at least {least} mm.</source>
      <translation>паз слишком мелкий. Задайте не менее {least} мм.</translation>
    </message>
    <message>
      <source>Motion</source>
      <translation>Движение</translation>
    </message>
    <message>
      <source>Size of this error</source>
      <translation>Модуль отклонения</translation>
    </message>
    <message>
      <source>Change the wheels, or leave them automatic.</source>
      <translation>Измените размеры или оставьте их автоматическими.</translation>
    </message>
    <message>
      <source>{power} kW at {speed} rpm</source>
      <translation>{power} кВт при {speed} об/мин</translation>
    </message>
    <message>
      <source>Permitted error of the ratio</source>
      <translation>Допускаемое отклонение передаточного числа</translation>
    </message>
    <message>
      <source>Turn of the driver</source>
      <translation>Поворот ведущего звена</translation>
    </message>
    <message>
      <source>Anticlockwise about Z. The other parts move as they would.</source>
      <translation>Против часовой стрелки вокруг Z. Остальные детали движутся вслед.</translation>
    </message>
    <message>
      <source>Picking one fills in the power, the speed and the driver's bore. Its nameplate rules.</source>
      <translation>Выбор заполняет мощность, частоту вращения и отверстие ведущего колеса. Главное — паспорт двигателя.</translation>
    </message>
    <message>
      <source>The motor's {shaft} mm shaft is the bore of the driven wheel, and not of the one that drives. Swap the two bores.</source>
      <translation>Под вал двигателя {shaft} мм задано отверстие ведомой детали, а не ведущей. Поменяйте отверстия местами.</translation>
    </message>
    <message>
      <source>Motor {name} gives {power} kW at {speed} rpm, but the drive is calculated for other values. Enter these, or clear the motor.</source>
      <translation>Двигатель {name} даёт {power} кВт при {speed} об/мин, а передача рассчитана на другие значения. Введите эти или уберите двигатель.</translation>
    </message>
    <message>
      <source>a set screw needs a bore. Give one, or choose none.</source>
      <translation>для установочного винта нужно отверстие под вал. Задайте его или выберите «нет».</translation>
    </message>
    <message>
      <source>use at least 1 mm, or 0 for no bore.</source>
      <translation>задайте не меньше 1 мм или 0, чтобы отверстия не было.</translation>
    </message>
    <message>
      <source>it leaves no metal under the rim. Use at most {most} mm.</source>
      <translation>под ободом не остаётся металла. Задайте не больше {most} мм.</translation>
    </message>
    <message>
      <source>its keyway would reach the teeth or the rim. Use a smaller bore or no keyway.</source>
      <translation>шпоночный паз дойдёт до зубьев или обода. Уменьшите отверстие или уберите паз.</translation>
    </message>
    <message>
      <source>the hub must hold the bore and stay inside the rim. Use {least} to {most} mm.</source>
      <translation>ступица должна вмещать отверстие и не выходить за обод. Задайте от {least} до {most} мм.</translation>
    </message>
    <message>
      <source>a hub that stands out must be longer than the rim's {width} mm.</source>
      <translation>выступающая ступица должна быть длиннее обода ({width} мм).</translation>
    </message>
    <message>
      <source>there is no room for it. Use 0, or at most {most} mm.</source>
      <translation>для этого нет места. Задайте 0 или не более {most} мм.</translation>
    </message>
    <message>
      <source>it needs a hub that stands out by {least} mm. Lengthen it, or use a thinner screw.</source>
      <translation>ступица должна выступать на {least} мм. Удлините её или возьмите винт тоньше.</translation>
    </message>
    <message>
      <source>it is too thick for this bore. Use a thinner screw.</source>
      <translation>он слишком толст для этого отверстия. Возьмите винт тоньше.</translation>
    </message>
    <message>
      <source>The hub's sizes are not used: no hub stands out.</source>
      <translation>Размеры ступицы не используются: она не выступает.</translation>
    </message>
    <message>
      <source>Only {size} mm of metal is left around the bore or its keyway. Use a smaller bore, or a larger hub or wheel.</source>
      <translation>Вокруг отверстия или паза остаётся всего {size} мм металла. Уменьшите отверстие либо увеличьте ступицу или колесо.</translation>
    </message>
    <message>
      <source>Hub and bore</source>
      <translation>Ступица и отверстие</translation>
    </message>
    <message>
      <source>Fits, chamfers and fillets</source>
      <translation>Посадки, фаски и галтели</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Нагрузка</translation>
    </message>
    <message>
      <source>round</source>
      <translation>круглое</translation>
    </message>
    <message>
      <source>with a flat</source>
      <translation>с лыской</translation>
    </message>
    <message>
      <source>with two flats</source>
      <translation>с двумя лысками</translation>
    </message>
    <message>
      <source>square</source>
      <translation>квадратное</translation>
    </message>
    <message>
      <source>hexagon</source>
      <translation>шестигранное</translation>
    </message>
    <message>
      <source>taper 1:10</source>
      <translation>коническое 1:10</translation>
    </message>
    <message>
      <source>At 45°; 0 for none. Auto: by the diameter.</source>
      <translation>Под 45°; 0 — без фаски. Авто: по диаметру.</translation>
    </message>
    <message>
      <source>Chamfer of the bore</source>
      <translation>Фаска отверстия</translation>
    </message>
    <message>
      <source>Chamfer of the hub</source>
      <translation>Фаска ступицы</translation>
    </message>
    <message>
      <source>Fillet at the hub's foot</source>
      <translation>Галтель у основания ступицы</translation>
    </message>
    <message>
      <source>0 for none, or for a web's own. Auto: by the diameter.</source>
      <translation>0 — без галтели, а у диска — его собственная. Авто: по диаметру.</translation>
    </message>
    <message>
      <source>Permitted crushing of the key</source>
      <translation>Допускаемое напряжение смятия шпонки</translation>
    </message>
    <message>
      <source>Permitted torsion of the shaft</source>
      <translation>Допускаемое напряжение кручения вала</translation>
    </message>
    <message>
      <source>Size hub and spokes by the torque</source>
      <translation>Подбирать ступицу и спицы по моменту</translation>
    </message>
    <message>
      <source>Off: they keep their handbook proportions, and are only checked.</source>
      <translation>Выключено: пропорции остаются справочными и только проверяются.</translation>
    </message>
    <message>
      <source>Diameter of the shaft; 0 for no bore. Auto: the least that holds, with its key.</source>
      <translation>Диаметр вала; 0 — без отверстия. Авто: наименьший, при котором выдерживают вал и шпонка.</translation>
    </message>
    <message>
      <source>Optional: the key and the spokes are sized and checked for it.</source>
      <translation>Необязательно: по нему подбираются и проверяются шпонка и спицы.</translation>
    </message>
    <message>
      <source>Shock factor</source>
      <translation>Коэффициент динамичности</translation>
    </message>
    <message>
      <source>Multiplies the torque on the key.</source>
      <translation>На него умножается момент на шпонке.</translation>
    </message>
    <message>
      <source>The bore is a diameter, also with flats. Of a square or a hexagon it is the size across flats, and of a taper its large end, at the lower face.</source>
      <translation>Размер отверстия — это диаметр, в том числе при лысках. Для квадрата и шестигранника это размер под ключ, для конуса — больший диаметр, у нижнего торца.</translation>
    </message>
    <message>
      <source>Size over the flat</source>
      <translation>Размер по лыске</translation>
    </message>
    <message>
      <source>From the flat to the round opposite, or to the other flat. Auto: as on small motors.</source>
      <translation>От лыски до противоположной стороны отверстия или до второй лыски. Авто: как у малых двигателей.</translation>
    </message>
    <message>
      <source>For a parallel key.</source>
      <translation>Под призматическую шпонку.</translation>
    </message>
    <message>
      <source>GOST or inch: the standard one for the bore. Or any size, such as 6x6 or 3/16 in.</source>
      <translation>ГОСТ или дюймовая: стандартная для этого отверстия. Либо любой размер, например 6x6 или 3/16".</translation>
    </message>
    <message>
      <source>t2: the size over the keyway less the bore. Auto: by the key.</source>
      <translation>t2: размер по пазу минус диаметр отверстия. Авто: по шпонке.</translation>
    </message>
    <message>
      <source>Hub</source>
      <translation>Ступица</translation>
    </message>
    <message>
      <source>Auto: a hub stands out if you give its size, or if a pulley's bore needs the length.</source>
      <translation>Авто: ступица выступает, если задан её размер или если отверстию шкива не хватает длины.</translation>
    </message>
    <message>
      <source>on one side</source>
      <translation>с одной стороны</translation>
    </message>
    <message>
      <source>on both sides</source>
      <translation>с двух сторон</translation>
    </message>
    <message>
      <source>Hub diameter</source>
      <translation>Диаметр ступицы</translation>
    </message>
    <message>
      <source>Auto: 1.6 times the bore.</source>
      <translation>Авто: 1,6 диаметра отверстия.</translation>
    </message>
    <message>
      <source>Hub length</source>
      <translation>Длина ступицы</translation>
    </message>
    <message>
      <source>The whole length through the bore. Auto: 1.35 times the bore.</source>
      <translation>Полная длина по отверстию. Авто: 1,35 диаметра отверстия.</translation>
    </message>
    <message>
      <source>Set screw</source>
      <translation>Установочный винт</translation>
    </message>
    <message>
      <source>A hole over the keyway or the flat, modelled as drilled for tapping. Auto: by the keyway's width.</source>
      <translation>Отверстие над пазом или лыской; в модели — под нарезание резьбы. Авто: по ширине паза.</translation>
    </message>
    <message>
      <source>Fit of the bore</source>
      <translation>Поле допуска отверстия</translation>
    </message>
    <message>
      <source>Auto: H8 for a sprocket, as GOST 591-69 has it; H7 for a pulley.</source>
      <translation>Авто: H8 для звёздочки по ГОСТ 591-69; H7 для шкива.</translation>
    </message>
    <message>
      <source>Fit of the key</source>
      <translation>Шпоночное соединение</translation>
    </message>
    <message>
      <source>Sets the limits of the keyway's width.</source>
      <translation>Определяет отклонения ширины паза.</translation>
    </message>
    <message>
      <source>normal, JS9</source>
      <translation>нормальное, JS9</translation>
    </message>
    <message>
      <source>free, D10</source>
      <translation>свободное, D10</translation>
    </message>
    <message>
      <source>tight, P9</source>
      <translation>плотное, P9</translation>
    </message>
    <message>
      <source>Tolerance of d + t2</source>
      <translation>Допуск размера d + t2</translation>
    </message>
    <message>
      <source>Auto: by the key's height; unconfirmed above 12 × 8.</source>
      <translation>Авто: по высоте шпонки; крупнее 12 × 8 не подтверждено.</translation>
    </message>
    <message>
      <source>Tolerance over the flat</source>
      <translation>Допуск размера по лыске</translation>
    </message>
    <message>
      <source>Above the size. Auto: H11, our own choice.</source>
      <translation>В плюс. Авто: H11, по нашему выбору.</translation>
    </message>
    <message>
      <source>Size across corners</source>
      <translation>Диаметр описанной окружности</translation>
    </message>
    <message>
      <source>Small end of the taper</source>
      <translation>Меньший диаметр конуса</translation>
    </message>
    <message>
      <source>Key height</source>
      <translation>Высота шпонки</translation>
    </message>
    <message>
      <source>Size over the keyway</source>
      <translation>Размер с пазом</translation>
    </message>
    <message>
      <source>Key length</source>
      <translation>Длина шпонки</translation>
    </message>
    <message>
      <source>write GOST, inch, or the key's size, such as 6x6 or 3/16 in.</source>
      <translation>напишите «ГОСТ», «дюймовая» или размер шпонки, например 6x6 или 3/16".</translation>
    </message>
    <message>
      <source>a key is 1 to 100 mm wide and high. For inches write 3/16 in.</source>
      <translation>ширина и высота шпонки — от 1 до 100 мм. Дюймы пишите так: 3/16".</translation>
    </message>
    <message>
      <source>Key {sizes} in</source>
      <translation>Шпонка {sizes}"</translation>
    </message>
    <message>
      <source>{key}, {length} mm long</source>
      <translation>{key}, длина {length} мм</translation>
    </message>
    <message>
      <source>Key {sizes} GOST 23360-78</source>
      <translation>Шпонка {sizes} ГОСТ 23360-78</translation>
    </message>
    <message>
      <source>Key {sizes}</source>
      <translation>Шпонка {sizes}</translation>
    </message>
    <message>
      <source>driven</source>
      <translation>ведомый</translation>
    </message>
    <message>
      <source>idler inside</source>
      <translation>ролик внутри</translation>
    </message>
    <message>
      <source>idler outside</source>
      <translation>ролик снаружи</translation>
    </message>
    <message>
      <source>unused</source>
      <translation>не используется</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Назначение</translation>
    </message>
    <message>
      <source>Position of the shaft.</source>
      <translation>Положение вала.</translation>
    </message>
    <message>
      <source>it must be a driven one: {numbers}.</source>
      <translation>он должен быть ведомым: {numbers}.</translation>
    </message>
    <message>
      <source>Material and density</source>
      <translation>Материал и плотность</translation>
    </message>
    <message>
      <source>Material and mass</source>
      <translation>Материал и масса</translation>
    </message>
    <message>
      <source>use a name of at most 80 characters.</source>
      <translation>название должно быть не длиннее 80 знаков.</translation>
    </message>
    <message>
      <source>«{typed}» was read as the nearest listed grade, {name}. The drawing names that one, and the checks take its properties.</source>
      <translation>«{typed}» прочитано как ближайшая марка из списка: {name}. Она указывается на чертеже, и её свойства приняты в расчёте.</translation>
    </message>
    <message>
      <source>it is not in the list. Give its density, or pick one such as: {names}.</source>
      <translation>его нет в списке. Задайте плотность или выберите, например: {names}.</translation>
    </message>
    <message>
      <source>it is not in the list. Give its density, or pick one from the list.</source>
      <translation>такого материала нет в списке. Задайте его плотность или выберите материал из списка.</translation>
    </message>
    <message>
      <source>Auto: the listed material's. A material of your own needs it.</source>
      <translation>Авто: по списку материалов. Для своего материала её нужно задать.</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Материал</translation>
    </message>
    <message>
      <source>Pick one, or type your own and give its density.</source>
      <translation>Выберите из списка или впишите свой и задайте плотность.</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Плотность</translation>
    </message>
    <message>
      <source>Mass</source>
      <translation>Масса</translation>
    </message>
    <message>
      <source>The density of {name} is unconfirmed.</source>
      <translation>Плотность материала {name} не подтверждена.</translation>
    </message>
    <message>
      <source>{name} gives {power} kW at {speed} rpm. For other values, clear the motor and enter them.</source>
      <translation>{name} даёт {power} кВт при {speed} об/мин. Если нужны другие значения, очистите поле двигателя и введите их.</translation>
    </message>
    <message>
      <source>no motor has this name. The nearest are: {names}.</source>
      <translation>такого двигателя нет. Ближайшие: {names}.</translation>
    </message>
    <message>
      <source>only АИР motors of frames 71 to 180 are listed. Clear the motor, and enter the power, the speed and the bore from its nameplate.</source>
      <translation>в списке только двигатели АИР габаритов от 71 до 180. Очистите поле двигателя и введите мощность, частоту вращения и диаметр отверстия по его паспорту.</translation>
    </message>
    <message>
      <source>Its speed, against its driver's</source>
      <translation>Частота вращения в сравнении с приводящей передачей</translation>
    </message>
    <message>
      <source>Power that its driver gives</source>
      <translation>Мощность от приводящей передачи</translation>
    </message>
    <message>
      <source>The load that it is handed</source>
      <translation>Передаваемая ей нагрузка</translation>
    </message>
    <message>
      <source>Clear «Driven by» and choose the driver again: that brings the formula back.</source>
      <translation>Очистите поле «Привод от» и снова выберите передачу: формула вернётся.</translation>
    </message>
    <message>
      <source>The bore of its driving wheel is {own}, but that of the other wheel on this shaft is {other}. Give them one shape.</source>
      <translation>Отверстие ведущего колеса — {own}, а другого колеса на этом валу — {other}. Задайте им одну форму.</translation>
    </message>
    <message>
      <source>At this offset its driving wheel runs into another wheel on the shaft. Use at least {least} mm.</source>
      <translation>При таком смещении ведущее колесо пересекает другое колесо на валу. Задайте не менее {least} мм.</translation>
    </message>
    <message>
      <source>Slope in the model</source>
      <translation>Наклон в модели</translation>
    </message>
    <message>
      <source>Give the chain its real slope.</source>
      <translation>Задайте цепной передаче её действительный наклон.</translation>
    </message>
    <message>
      <source>This matters only if X is horizontal.</source>
      <translation>Это важно, только если ось X горизонтальна.</translation>
    </message>
    <message>
      <source>Let the drives on this shaft take the whole of it between them.</source>
      <translation>Распределите всю мощность между передачами на этом валу.</translation>
    </message>
    <message>
      <source>It holds only if the machine takes no more than it is rated for.</source>
      <translation>Расчёт верен, только если машина потребляет не больше расчётной мощности.</translation>
    </message>
    <message>
      <source>What its driver gives is in doubt. See the warnings of the drives before it.</source>
      <translation>Выходные величины приводящей передачи под сомнением. См. предупреждения предшествующих передач.</translation>
    </message>
    <message>
      <source>A drive before it reverses, but it is rated as running one way.</source>
      <translation>Одна из предшествующих передач реверсивная, а эта рассчитана как нереверсивная.</translation>
    </message>
    <message>
      <source>A drive before it works {shifts} shifts, but it is rated for {own}.</source>
      <translation>Число смен у одной из предшествующих передач — {shifts}, а в расчёте этой — {own}.</translation>
    </message>
    <message>
      <source>A drive before it is rated for a heavy duty or for shocks, but it is not.</source>
      <translation>Одна из предшествующих передач рассчитана на тяжёлый режим или толчки, а эта — нет.</translation>
    </message>
    <message>
      <source>As its wheels are listed, it runs against the direction on its driver's drawing. Turn the motor to suit it, or list them the other way round.</source>
      <translation>При таком порядке колёс передача вращается против направления, указанного на чертеже приводящей передачи. Подключите двигатель под это направление или перечислите колёса в обратном порядке.</translation>
    </message>
    <message>
      <source>Its driver turns it against the order of its wheels, so its tight and slack spans are not those that it is rated for. List the wheels the other way round.</source>
      <translation>Приводящая передача вращает её против порядка колёс, поэтому ведущая и ведомая ветви не те, что в расчёте. Перечислите колёса в обратном порядке.</translation>
    </message>
    <message>
      <source>Its loads, as its driver turns it</source>
      <translation>Нагрузки при действительном направлении вращения</translation>
    </message>
    <message>
      <source>It is driven by «{name}», whose output is its input.</source>
      <translation>Исходные данные взяты с выходного вала передачи «{name}».</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Отступ от торца</translation>
    </message>
    <message>
      <source>Distance from the end of the face.</source>
      <translation>Расстояние от края грани.</translation>
    </message>
    <message>
      <source>From the other end</source>
      <translation>С другого конца</translation>
    </message>
    <message>
      <source>Of the cylindrical face.</source>
      <translation>Цилиндрической грани.</translation>
    </message>
    <message>
      <source>this is a shaft, and the feature needs a hole. Select the face of a hole.</source>
      <translation>это вал, а нужно отверстие. Выберите грань отверстия.</translation>
    </message>
    <message>
      <source>this is a hole, and the feature needs a shaft. Select an outer face.</source>
      <translation>это отверстие, а нужен вал. Выберите наружную грань.</translation>
    </message>
    <message>
      <source>Face</source>
      <translation>Грань</translation>
    </message>
    <message>
      <source>Its driving wheel has a bore of {bore} mm, but that shaft is {shaft} mm.</source>
      <translation>Отверстие ведущего колеса {bore} мм, а диаметр этого вала {shaft} мм.</translation>
    </message>
    <message>
      <source>The joint with its wheel</source>
      <translation>Соединение с колесом</translation>
    </message>
    <message>
      <source>of the wheel that turns it</source>
      <translation>по колесу, которое его вращает</translation>
    </message>
    <message>
      <source>as the two stand in the model</source>
      <translation>по взаимному положению в модели</translation>
    </message>
    <message>
      <source>Diameter of the keyed step</source>
      <translation>Диаметр ступени со шпоночным пазом</translation>
    </message>
    <message>
      <source>Depth of the keyway in the shaft</source>
      <translation>Глубина паза вала</translation>
    </message>
    <message>
      <source>Length of the seat within the hub</source>
      <translation>Длина посадочной ступени в пределах ступицы</translation>
    </message>
    <message>
      <source>Straight part of the key within the hub</source>
      <translation>Прямолинейная часть шпонки в пределах ступицы</translation>
    </message>
    <message>
      <source>Length of the key that bears in the hub</source>
      <translation>Рабочая длина шпонки в ступице</translation>
    </message>
    <message>
      <source>Torque that turns the screw</source>
      <translation>Момент, вращающий винт</translation>
    </message>
    <message>
      <source>Crushing of the key in the wheel's hub</source>
      <translation>Смятие шпонки в ступице колеса</translation>
    </message>
    <message>
      <source>Permitted crushing in the wheel's hub</source>
      <translation>Допускаемое напряжение смятия для ступицы колеса</translation>
    </message>
    <message>
      <source>Make that step as long as the hub, and leave the offset automatic.</source>
      <translation>Сделайте эту ступень не короче ступицы, а смещение оставьте автоматическим.</translation>
    </message>
    <message>
      <source>Move the keyway under the hub, or use a longer hub and keyway.</source>
      <translation>Сдвиньте шпоночный паз под ступицу или удлините ступицу и паз.</translation>
    </message>
    <message>
      <source>{key}, {depth} mm deep in the shaft</source>
      <translation>{key}, глубина паза вала {depth} мм</translation>
    </message>
    <message>
      <source>The screw is {own} mm over its flat, and the wheel's bore {other} mm. Make them equal.</source>
      <translation>Размер винта по лыске — {own} мм, а отверстия колеса — {other} мм. Сделайте их равными.</translation>
    </message>
    <message>
      <source>The wheel cannot slide to its place. Let the flat run out, and give an offset that keeps the wheel {gap} mm off the shoulder, where the flat ends.</source>
      <translation>Колесо не встанет на место. Сделайте лыску с выходом на торец и задайте смещение, при котором колесо отстоит от заплечика на {gap} мм: там лыска кончается.</translation>
    </message>
    <message>
      <source>The wheel cannot be put on over the step of {size} mm. Make that one thinner than the seat.</source>
      <translation>Колесо нельзя надеть через ступень диаметром {size} мм. Сделайте её тоньше посадочной.</translation>
    </message>
    <message>
      <source>At this offset the wheel is not on its seat. Leave the offset automatic.</source>
      <translation>При этом смещении колесо не стоит на своей посадочной ступени. Оставьте смещение автоматическим.</translation>
    </message>
    <message>
      <source>The bore of the wheel that turns the screw is {shape}, and its seat is not. Give them one shape.</source>
      <translation>Отверстие колеса, вращающего винт, — {shape}, а посадочная ступень — другой формы. Сделайте их одной формы.</translation>
    </message>
    <message>
      <source>The keyways do not match. In the screw: {own}; in the wheel that turns it: {other}.</source>
      <translation>Шпоночные пазы не совпадают. В винте: {own}; в колесе, которое его вращает: {other}.</translation>
    </message>
    <message>
      <source>The screw's key is outside the wheel's hub. Move its keyway to the shoulder.</source>
      <translation>Шпонка винта находится вне ступицы колеса. Сдвиньте паз к заплечику.</translation>
    </message>
    <message>
      <source>Another wheel on this shaft is not on the screw's seat. Make the seat long enough for both, and move that wheel onto it by its offset.</source>
      <translation>Другое колесо на этом валу не стоит на посадочной ступени винта. Удлините ступень для обоих колёс и сдвиньте на неё то колесо его смещением.</translation>
    </message>
    <message>
      <source>The screw in its wheel</source>
      <translation>Соединение винта с колесом</translation>
    </message>
    <message>
      <source>The wheel is rated for a shaft that fills its hub.</source>
      <translation>Колесо рассчитано для вала, проходящего через всю ступицу.</translation>
    </message>
    <message>
      <source>as found above</source>
      <translation>найден выше</translation>
    </message>
    <message>
      <source>Output shaft</source>
      <translation>Выходной вал</translation>
    </message>
    <message>
      <source>Course projects</source>
      <translation>Курсовое проектирование</translation>
    </message>
    <message>
      <source>Machine elements: the choice of a motor and the kinematic calculation of a drive</source>
      <translation>Детали машин: выбор электродвигателя и кинематический расчёт привода</translation>
    </message>
    <message>
      <source>The method and tables of the course books, as reproduced in programs and projects. No book was seen in the original. Each efficiency is our pick from the range they give.</source>
      <translation>Методика и таблицы учебных пособий в том виде, в каком они приведены в программах и проектах. Сами пособия не сверялись. Каждый КПД выбран нами из указанного в них диапазона.</translation>
    </message>
    <message>
      <source>V-belts: 0.95 to 0.96</source>
      <translation>клиновые ремни: от 0,95 до 0,96</translation>
    </message>
    <message>
      <source>an open chain: 0.90 to 0.93</source>
      <translation>открытая цепь: от 0,90 до 0,93</translation>
    </message>
    <message>
      <source>a chain in a case with oil: 0.95 to 0.97</source>
      <translation>цепь в кожухе с маслом: от 0,95 до 0,97</translation>
    </message>
    <message>
      <source>rolling bearings: 0.99 to 0.995</source>
      <translation>подшипники качения: от 0,99 до 0,995</translation>
    </message>
    <message>
      <source>Efficiency of the drive alone</source>
      <translation>КПД самой передачи</translation>
    </message>
    <message>
      <source>Efficiency of a pair of bearings</source>
      <translation>КПД пары подшипников</translation>
    </message>
    <message>
      <source>Offset along the driving shaft</source>
      <translation>Смещение вдоль ведущего вала</translation>
    </message>
    <message>
      <source>Along Z, from the drive that drives it. Auto, or 0: clear of that drive's wheels.</source>
      <translation>По Z, от приводящей передачи. Авто или 0: так, чтобы не задевать её колёс.</translation>
    </message>
    <message>
      <source>Angle about the driving shaft</source>
      <translation>Угол вокруг ведущего вала</translation>
    </message>
    <message>
      <source>Anticlockwise from the X of the drive that drives it. It only places the model.</source>
      <translation>Против часовой стрелки от оси X приводящей передачи. Влияет только на положение модели.</translation>
    </message>
    <message>
      <source>Efficiency, with the driven shaft's bearings</source>
      <translation>КПД с учётом подшипников ведомого вала</translation>
    </message>
    <message>
      <source>Output power</source>
      <translation>Мощность на выходе</translation>
    </message>
    <message>
      <source>Output speed</source>
      <translation>Частота вращения на выходе</translation>
    </message>
    <message>
      <source>Output torque</source>
      <translation>Момент на выходе</translation>
    </message>
    <message>
      <source>Bore of the driven wheel</source>
      <translation>Отверстие ведомого колеса</translation>
    </message>
    <message>
      <source>Turn of the output shaft</source>
      <translation>Поворот выходного вала</translation>
    </message>
    <message>
      <source>Output shaft, X</source>
      <translation>Выходной вал, X</translation>
    </message>
    <message>
      <source>Output shaft, Y</source>
      <translation>Выходной вал, Y</translation>
    </message>
    <message>
      <source>GOST 23360-78. Parallel keys: sizes of keys and keyways, tolerances and fits</source>
      <translation>ГОСТ 23360-78. Соединения шпоночные с призматическими шпонками. Размеры шпонок и сечений пазов. Допуски и посадки</translation>
    </message>
    <message>
      <source>The standard itself was not seen; its table comes from secondary sources.</source>
      <translation>С текстом стандарта не сверено; таблица взята из вторичных источников.</translation>
    </message>
    <message>
      <source>ANSI B17.1. Keys and keyseats</source>
      <translation>ANSI B17.1. Шпонки и шпоночные пазы</translation>
    </message>
    <message>
      <source>GOST 12081-72</source>
      <translation>ГОСТ 12081-72</translation>
    </message>
    <message>
      <source>GOST 12081-72. Tapered shaft ends, 1:10</source>
      <translation>ГОСТ 12081-72. Концы валов конические с конусностью 1:10</translation>
    </message>
    <message>
      <source>The standard itself was not seen; its table is mostly recalled.</source>
      <translation>С текстом стандарта данные не сверены; таблица приведена в основном по памяти.</translation>
    </message>
    <message>
      <source>Course design</source>
      <translation>Курсовое проектирование</translation>
    </message>
    <message>
      <source>Course design of machine elements: keys, shaft ends and pulleys</source>
      <translation>Курсовое проектирование деталей машин: шпонки, концы валов и шкивы</translation>
    </message>
    <message>
      <source>The method of the textbooks, as reproduced in teaching notes and course programs.</source>
      <translation>Методика учебников в изложении методических указаний и учебных программ.</translation>
    </message>
    <message>
      <source>steel hub</source>
      <translation>стальная ступица</translation>
    </message>
    <message>
      <source>cast iron hub</source>
      <translation>чугунная ступица</translation>
    </message>
    <message>
      <source>Diameter in the middle of the cone</source>
      <translation>Диаметр в среднем сечении конуса</translation>
    </message>
    <message>
      <source>Least diameter of the shaft</source>
      <translation>Наименьший диаметр вала</translation>
    </message>
    <message>
      <source>Torsion of the shaft</source>
      <translation>Напряжение кручения вала</translation>
    </message>
    <message>
      <source>Torsion that no source allows</source>
      <translation>Напряжение, выше которого не допускает ни один источник</translation>
    </message>
    <message>
      <source>Key width</source>
      <translation>Ширина шпонки</translation>
    </message>
    <message>
      <source>Length of the key that bears</source>
      <translation>Рабочая длина шпонки</translation>
    </message>
    <message>
      <source>Use a larger bore or a longer hub, or splines.</source>
      <translation>Увеличьте отверстие или длину ступицы либо примените шлицы.</translation>
    </message>
    <message>
      <source>Joint with the shaft</source>
      <translation>Соединение с валом</translation>
    </message>
    <message>
      <source>it is chosen by the torque. Give the load, or a diameter.</source>
      <translation>оно подбирается по моменту. Задайте нагрузку или диаметр.</translation>
    </message>
    <message>
      <source>Shaft end</source>
      <translation>Конец вала</translation>
    </message>
    <message>
      <source>shafts and keys, where there is no bore</source>
      <translation>валы и шпонки там, где отверстие не задано</translation>
    </message>
    <message>
      <source>larger, for its key</source>
      <translation>увеличен по прочности шпонки</translation>
    </message>
    <message>
      <source>Use a shaft of {size} mm.</source>
      <translation>Примите вал диаметром {size} мм.</translation>
    </message>
    <message>
      <source>Use a shaft of {size} mm over the flat.</source>
      <translation>Возьмите вал с размером по лыске {size} мм.</translation>
    </message>
    <message>
      <source>bending and fatigue of shafts</source>
      <translation>изгиб и выносливость валов</translation>
    </message>
    <message>
      <source>the walls of hubs</source>
      <translation>стенки ступиц</translation>
    </message>
    <message>
      <source>the joint of a wheel that has no key</source>
      <translation>соединение с валом без шпонки</translation>
    </message>
    <message>
      <source>one direction</source>
      <translation>нереверсивная работа</translation>
    </message>
    <message>
      <source>Shafts</source>
      <translation>Валы</translation>
    </message>
    <message>
      <source>A shaft or its key</source>
      <translation>Вал или его шпонка</translation>
    </message>
    <message>
      <source>Small wheel</source>
      <translation>Малое колесо</translation>
    </message>
    <message>
      <source>Large wheel</source>
      <translation>Большое колесо</translation>
    </message>
    <message>
      <source>Bore of the small wheel</source>
      <translation>Диаметр отверстия малого колеса</translation>
    </message>
    <message>
      <source>Bore of the large wheel</source>
      <translation>Диаметр отверстия большого колеса</translation>
    </message>
    <message>
      <source>To GOST 23360-78. Another key, or another shape of bore, is set on the wheel itself.</source>
      <translation>По ГОСТ 23360-78. Другая шпонка или форма отверстия задаётся на самой звёздочке или шкиве.</translation>
    </message>
    <message>
      <source>Torque on the faster shaft</source>
      <translation>Момент на быстроходном валу</translation>
    </message>
    <message>
      <source>Torque on the slower shaft</source>
      <translation>Момент на тихоходном валу</translation>
    </message>
    <message>
      <source>On a bicycle the limit is 0.75 %, and 0.5 % from 11 speeds (recalled).</source>
      <translation>На велосипеде предел равен 0,75 %, а от 11 скоростей — 0,5 % (по памяти).</translation>
    </message>
    <message>
      <source>On a motorcycle the limit is 2 %, and 1 % for a sealed chain.</source>
      <translation>На мотоцикле предел равен 2 %, а для цепи с уплотнениями — 1 %.</translation>
    </message>
    <message>
      <source>With fixed centres the limit is 1.5 %, and on a large sprocket at most 200/z %.</source>
      <translation>При нерегулируемом межосевом расстоянии предел равен 1,5 %, а на большой звёздочке — не более 200/z %.</translation>
    </message>
    <message>
      <source>The chain has grown by {wear} %: replace it if it is {use}. Otherwise the limit is {limit} %.</source>
      <translation>Цепь вытянулась на {wear} %: замените её, если она {use}. Для прочих предел {limit} %.</translation>
    </message>
    <message>
      <source>a bicycle's</source>
      <translation>велосипедная</translation>
    </message>
    <message>
      <source>a motorcycle's</source>
      <translation>мотоциклетная</translation>
    </message>
    <message>
      <source>The chain has grown by {wear} %, too near the limit of {limit} % to judge: measure more links.</source>
      <translation>Цепь вытянулась на {wear} %, это слишком близко к пределу {limit} %: измерьте больше звеньев.</translation>
    </message>
    <message>
      <source>The chain has grown by {wear} %, past the limit of {limit} %: replace it.</source>
      <translation>Цепь вытянулась на {wear} % при пределе {limit} %: замените её.</translation>
    </message>
    <message>
      <source>The chain has grown by {wear} %, within the limit of {limit} %.</source>
      <translation>Цепь вытянулась на {wear} %, предел {limit} % не превышен.</translation>
    </message>
    <message>
      <source>Measure «{reading}»: {own} mm on {name}, {other} mm on {other_name}.</source>
      <translation>Сделайте замер «{reading}»: {own} мм у {name}, {other} мм у {other_name}.</translation>
    </message>
    <message>
      <source>«{reading}» decides, so be sure of it: {own} mm on {name}, {other} mm on {other_name}.</source>
      <translation>Решает размер «{reading}», перепроверьте его: {own} мм у {name}, {other} мм у {other_name}.</translation>
    </message>
    <message>
      <source>More than one part fits.</source>
      <translation>Подходит несколько деталей.</translation>
    </message>
    <message>
      <source>The best fit is {name}.</source>
      <translation>Лучше всего подходит {name}.</translation>
    </message>
    <message>
      <source>No standard part that we know fits these readings.</source>
      <translation>Ни одна известная нам стандартная деталь не подходит к этим замерам.</translation>
    </message>
    <message>
      <source>Check the counts, and «{name}».</source>
      <translation>Проверьте подсчёт и замер «{name}».</translation>
    </message>
    <message>
      <source>Check the counts, and measure again where the part is least worn.</source>
      <translation>Проверьте подсчёт и повторите замеры там, где износ наименьший.</translation>
    </message>
    <message>
      <source>It cannot be made as it is. {problem}</source>
      <translation>В таком виде деталь не построить. {problem}</translation>
    </message>
    <message>
      <source>a single groove has no pitch. Leave it empty.</source>
      <translation>у одной канавки нет шага. Оставьте поле пустым.</translation>
    </message>
    <message>
      <source>measure it over the edges of the grooves.</source>
      <translation>измерьте по кромкам канавок.</translation>
    </message>
    <message>
      <source>measure it, or the pitch of the grooves.</source>
      <translation>измерьте её или шаг канавок.</translation>
    </message>
    <message>
      <source>This datum diameter is not a standard one: it follows from your reading.</source>
      <translation>Этот расчётный диаметр нестандартный: он получен из вашего замера.</translation>
    </message>
    <message>
      <source>The number of grooves is not given. Enter it before you make the part.</source>
      <translation>Число канавок не задано. Введите его, прежде чем строить деталь.</translation>
    </message>
    <message>
      <source>Across the tips</source>
      <translation>По вершинам</translation>
    </message>
    <message>
      <source>Over the teeth that stand most nearly opposite.</source>
      <translation>По зубьям, стоящим ближе всего к противоположным.</translation>
    </message>
    <message>
      <source>Across the roots</source>
      <translation>По впадинам</translation>
    </message>
    <message>
      <source>Between the floors of the spaces that lie most nearly opposite. It tells more than the tips do.</source>
      <translation>По дну наиболее удалённых впадин. Этот замер надёжнее, чем по вершинам.</translation>
    </message>
    <message>
      <source>Of one row, below the side chamfer.</source>
      <translation>Одного венца, ниже бокового скоса.</translation>
    </message>
    <message>
      <source>The rows of teeth, or of rollers.</source>
      <translation>Число венцов или рядов роликов.</translation>
    </message>
    <message>
      <source>From the side of one row to the same side of the next.</source>
      <translation>От торца одного венца до того же торца следующего.</translation>
    </message>
    <message>
      <source>De and Di are</source>
      <translation>De и Di — это</translation>
    </message>
    <message>
      <source>With an odd number of teeth, calipers read a chord, which is less than the diameter. A catalogue gives the diameter.</source>
      <translation>При нечётном числе зубьев штангенциркуль показывает хорду, а она меньше диаметра. В каталоге указан диаметр.</translation>
    </message>
    <message>
      <source>caliper readings</source>
      <translation>замеры (хорды)</translation>
    </message>
    <message>
      <source>true diameters</source>
      <translation>диаметры</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>неизвестно</translation>
    </message>
    <message>
      <source>Length over the links</source>
      <translation>Длина отрезка</translation>
    </message>
    <message>
      <source>Pull the chain taut. Measure from the side of one pin to the same side of another, 6 to 10 links on.</source>
      <translation>Натяните цепь. Измерьте от края одного валика до того же края другого, через 6–10 звеньев.</translation>
    </message>
    <message>
      <source>Links measured</source>
      <translation>Звеньев в отрезке</translation>
    </message>
    <message>
      <source>The pitches in that length: one less than its pins.</source>
      <translation>Число шагов на этой длине: на один меньше, чем валиков.</translation>
    </message>
    <message>
      <source>The bush's, if the chain has no rollers.</source>
      <translation>Диаметр втулки, если цепь без роликов.</translation>
    </message>
    <message>
      <source>Between the inner plates.</source>
      <translation>Между внутренними пластинами.</translation>
    </message>
    <message>
      <source>Over the crests, where the screw is least worn.</source>
      <translation>По вершинам витков, где винт изношен меньше всего.</translation>
    </message>
    <message>
      <source>Length over the pitches</source>
      <translation>Длина участка</translation>
    </message>
    <message>
      <source>From the edge of one crest to the same edge of another, ten or more crests on.</source>
      <translation>От кромки одного витка до той же кромки другого, через десять витков или более.</translation>
    </message>
    <message>
      <source>Pitches measured</source>
      <translation>Шагов на участке</translation>
    </message>
    <message>
      <source>The grooves in that length, whichever start they belong to.</source>
      <translation>Число впадин на этой длине, считая все заходы.</translation>
    </message>
    <message>
      <source>Pitch</source>
      <translation>Шаг</translation>
    </message>
    <message>
      <source>From one crest to the next. The length over ten pitches tells more.</source>
      <translation>От витка до соседнего. Длина десяти шагов надёжнее.</translation>
    </message>
    <message>
      <source>Width of the crest</source>
      <translation>Ширина вершины</translation>
    </message>
    <message>
      <source>A trapezoidal thread's flat is over a third of the pitch; a metric one's, an eighth.</source>
      <translation>У трапецеидальной резьбы площадка больше трети шага, у метрической — одна восьмая.</translation>
    </message>
    <message>
      <source>Starts</source>
      <translation>Число заходов</translation>
    </message>
    <message>
      <source>Count the threads that begin on the end face.</source>
      <translation>Сосчитайте витки, которые начинаются на торце.</translation>
    </message>
    <message>
      <source>Hand of the thread</source>
      <translation>Направление резьбы</translation>
    </message>
    <message>
      <source>On an upright screw, a right-hand thread rises to the right.</source>
      <translation>У вертикально стоящего винта правая резьба поднимается вправо.</translation>
    </message>
    <message>
      <source>right-hand</source>
      <translation>правая</translation>
    </message>
    <message>
      <source>left-hand</source>
      <translation>левая</translation>
    </message>
    <message>
      <source>Over the edges of the grooves.</source>
      <translation>По кромкам канавок.</translation>
    </message>
    <message>
      <source>Of the least worn groove, between its flanks.</source>
      <translation>Наименее изношенной канавки, между её боковыми сторонами.</translation>
    </message>
    <message>
      <source>From the edge of one groove to the same edge of the next. It does not wear.</source>
      <translation>От кромки одной канавки до той же кромки следующей. От износа не меняется.</translation>
    </message>
    <message>
      <source>From the rim to the floor. A narrow belt's groove is the deeper.</source>
      <translation>От обода до дна. Канавка под узкий ремень глубже.</translation>
    </message>
    <message>
      <source>measure it over the crests.</source>
      <translation>измерьте по вершинам витков.</translation>
    </message>
    <message>
      <source>count the pitches in the length that you measured.</source>
      <translation>сосчитайте шаги на измеренной длине.</translation>
    </message>
    <message>
      <source>measure ten pitches or more, or give the pitch.</source>
      <translation>измерьте десять шагов или более либо укажите шаг.</translation>
    </message>
    <message>
      <source>Length over {count} pitches</source>
      <translation>Длина участка, шагов: {count}</translation>
    </message>
    <message>
      <source>One start is assumed. Count the threads that begin on the end face.</source>
      <translation>Принят один заход. Сосчитайте витки, которые начинаются на торце.</translation>
    </message>
    <message>
      <source>This is an inch ACME thread of 29°, which GOST Drives does not make. No Tr nut fits it.</source>
      <translation>Это дюймовая резьба ACME с углом 29°; GOST Drives её не строит. Гайка Tr к ней не подойдёт.</translation>
    </message>
    <message>
      <source>This is a metric fastening thread of 60°, which GOST Drives does not make. Its sizes are recalled.</source>
      <translation>Это метрическая крепёжная резьба с углом 60°; GOST Drives её не строит. Её размеры приведены по памяти.</translation>
    </message>
    <message>
      <source>a single strand has none. Give the number of strands.</source>
      <translation>у однорядной цепи его нет. Укажите число рядов.</translation>
    </message>
    <message>
      <source>it must be less than the size across the tips.</source>
      <translation>размер должен быть меньше, чем по вершинам.</translation>
    </message>
    <message>
      <source>count the links in the length that you measured.</source>
      <translation>сосчитайте звенья на измеренной длине.</translation>
    </message>
    <message>
      <source>count them, as a diameter says nothing without them.</source>
      <translation>сосчитайте зубья: без этого диаметр ни о чём не говорит.</translation>
    </message>
    <message>
      <source>pull the chain taut, and measure 6 to 10 links.</source>
      <translation>натяните цепь и измерьте 6–10 звеньев.</translation>
    </message>
    <message>
      <source>measure it, or the size across the roots.</source>
      <translation>измерьте этот размер или размер по впадинам.</translation>
    </message>
    <message>
      <source>count them. With only the chain in hand, measure its length.</source>
      <translation>сосчитайте зубья. Если есть только цепь, измерьте длину её отрезка.</translation>
    </message>
    <message>
      <source>The number of teeth is not given. Enter it before you make the part.</source>
      <translation>Число зубьев не задано. Введите его, прежде чем строить деталь.</translation>
    </message>
    <message>
      <source>The likeliest tooth form is that of {standard}.</source>
      <translation>Наиболее вероятен профиль зуба по {standard}.</translation>
    </message>
    <message>
      <source>The teeth are odd in number, so De and Di are taken as chords.</source>
      <translation>Число зубьев нечётное, поэтому De и Di приняты за хорды.</translation>
    </message>
    <message>
      <source>Length over {count} links</source>
      <translation>Длина отрезка, звеньев: {count}</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Длина</translation>
    </message>
    <message>
      <source>Of the whole screw, journals included.</source>
      <translation>Всего винта вместе с цапфами.</translation>
    </message>
    <message>
      <source>«{name}» is not used with what is cut in this end.</source>
      <translation>Параметр «{name}» при таком исполнении конца не используется.</translation>
    </message>
    <message>
      <source>A nut cannot be put on: both ends are thicker than its {size} mm.</source>
      <translation>Гайку не навинтить: оба конца толще её отверстия {size} мм.</translation>
    </message>
    <message>
      <source>A thread cannot be cut right up to a collar. Add an undercut.</source>
      <translation>Резьбу нельзя нарезать вплотную к бурту. Добавьте проточку.</translation>
    </message>
    <message>
      <source>Body of the nut</source>
      <translation>Корпус гайки</translation>
    </message>
    <message>
      <source>Length of the nut</source>
      <translation>Длина гайки</translation>
    </message>
    <message>
      <source>Auto: 1.5 thread diameters.</source>
      <translation>Авто: 1,5 диаметра резьбы.</translation>
    </message>
    <message>
      <source>Countersink</source>
      <translation>Фаска в отверстии</translation>
    </message>
    <message>
      <source>At 45°, from the crest; 0 for flat ends. Auto: past the root.</source>
      <translation>Под 45°, от вершины резьбы; 0 — плоские торцы. Авто: глубже впадины.</translation>
    </message>
    <message>
      <source>Outer diameter of the nut</source>
      <translation>Наружный диаметр гайки</translation>
    </message>
    <message>
      <source>Flange diameter</source>
      <translation>Диаметр фланца</translation>
    </message>
    <message>
      <source>Flange thickness</source>
      <translation>Толщина фланца</translation>
    </message>
    <message>
      <source>it leaves no wall around the thread. Use at least {least} mm.</source>
      <translation>вокруг резьбы не остаётся стенки. Задайте не меньше {least} мм.</translation>
    </message>
    <message>
      <source>The flange's sizes and bolt holes are not used: the flange is off.</source>
      <translation>Размеры фланца и крепёжные отверстия не используются: фланец выключен.</translation>
    </message>
    <message>
      <source>use more than the nut's outer diameter, {size} mm.</source>
      <translation>задайте больше наружного диаметра гайки ({size} мм).</translation>
    </message>
    <message>
      <source>use less than the nut's length, {size} mm.</source>
      <translation>задайте меньше длины гайки ({size} мм).</translation>
    </message>
    <message>
      <source>Handbook proportion</source>
      <translation>По справочнику</translation>
    </message>
    <message>
      <source>For an idler that runs on the backs of the belts.</source>
      <translation>Для ролика, который катится по спинкам ремней.</translation>
    </message>
    <message>
      <source>Type of design</source>
      <translation>Тип конструкции</translation>
    </message>
    <message>
      <source>Order designation</source>
      <translation>Условное обозначение</translation>
    </message>
    <message>
      <source>Axial run-out of rim and hub, degree of GOST 24643</source>
      <translation>Торцовое биение обода и ступицы, степень по ГОСТ 24643</translation>
    </message>
    <message>
      <source>Inner diameter of the rim</source>
      <translation>Внутренний диаметр обода</translation>
    </message>
    <message>
      <source>The rim runs above 30 m/s, which is too fast for cast iron. Use steel.</source>
      <translation>Скорость обода выше 30 м/с, что слишком много для чугуна. Возьмите сталь.</translation>
    </message>
    <message>
      <source>The rim runs above 30 m/s, so static balancing is not enough.</source>
      <translation>Скорость обода выше 30 м/с: статической балансировки недостаточно.</translation>
    </message>
    <message>
      <source>No standard of ours has flat rims: this one borrows a grooved rim's data.</source>
      <translation>В наших стандартах нет гладких ободов: данные взяты от обода с канавками.</translation>
    </message>
    <message>
      <source>That 30 m/s is the usual limit for cast iron is recalled.</source>
      <translation>Обычный предел для чугуна, 30 м/с, приведён по памяти.</translation>
    </message>
    <message>
      <source>a pair takes a fit, such as {example}, or no field.</source>
      <translation>для пары нужна посадка, например {example}, или обозначение без поля допуска.</translation>
    </message>
    <message>
      <source>it is chosen for the stroke. Give the stroke, or a length.</source>
      <translation>она подбирается по рабочему ходу. Задайте ход или длину.</translation>
    </message>
    <message>
      <source>the screw would be longer than {most} mm. Use a shorter one.</source>
      <translation>винт получится длиннее {most} мм. Уменьшите ход.</translation>
    </message>
    <message>
      <source>the nut is off the thread, which runs from {low} to {high} mm.</source>
      <translation>гайка вне резьбы, которая идёт от {low} до {high} мм.</translation>
    </message>
    <message>
      <source>The load can drive the screw: it needs a brake, or a drive that holds it.</source>
      <translation>Нагрузка может вращать винт: нужен тормоз или удерживающий привод.</translation>
    </message>
    <message>
      <source>The thread holds the load at this friction, but may not when well oiled.</source>
      <translation>При этом трении резьба удерживает нагрузку, но при хорошем смазывании может не удержать.</translation>
    </message>
    <message>
      <source>The thread holds the load by itself, unless it is shaken.</source>
      <translation>Резьба самотормозящая и без вибрации удерживает нагрузку.</translation>
    </message>
    <message>
      <source>{force} N</source>
      <translation>{force} Н</translation>
    </message>
    <message>
      <source>{load} at {speed} rpm</source>
      <translation>{load} при {speed} об/мин</translation>
    </message>
    <message>
      <source>wear, static strength and stability, by the textbooks</source>
      <translation>износостойкость, статическая прочность и устойчивость — по учебникам</translation>
    </message>
    <message>
      <source>Find the sizes of a trapezoidal screw and its nut for {load}, and check them.</source>
      <translation>Определить размеры винта и гайки с трапецеидальной резьбой и проверить их. Нагрузка: {load}.</translation>
    </message>
    <message>
      <source>Only {size} mm of the nut is on the thread.</source>
      <translation>На резьбе находится только {size} мм гайки.</translation>
    </message>
    <message>
      <source>The screw has a speed, so it is not rated as turned by hand.</source>
      <translation>Задана частота вращения, поэтому винт не считается ручным.</translation>
    </message>
    <message>
      <source>The handle is over a metre long. Use a ball thrust bearing, or a gear.</source>
      <translation>Рукоятка длиннее метра. Поставьте упорный шарикоподшипник или передачу.</translation>
    </message>
    <message>
      <source>The self-locking rule is inferred from a damaged formula; it leaves out the flank angle, which is on the safe side.</source>
      <translation>Условие самоторможения восстановлено по формуле, повреждённой в использованном экземпляре стандарта; угол профиля в нём не учтён, что идёт в запас.</translation>
    </message>
    <message>
      <source>the power is checked at a speed. Give it, or clear the power.</source>
      <translation>мощность проверяется при заданной частоте вращения. Задайте её или уберите мощность.</translation>
    </message>
    <message>
      <source>screw</source>
      <translation>винт</translation>
    </message>
    <message>
      <source>nut</source>
      <translation>гайка</translation>
    </message>
    <message>
      <source>custom chain</source>
      <translation>нестандартная цепь</translation>
    </message>
    <message>
      <source>GOST</source>
      <translation>ГОСТ</translation>
    </message>
    <message>
      <source>with offset</source>
      <translation>со смещением</translation>
    </message>
    <message>
      <source>without offset</source>
      <translation>без смещения</translation>
    </message>
    <message>
      <source>tooth space</source>
      <translation>впадина зуба</translation>
    </message>
    <message>
      <source>rim section</source>
      <translation>сечение венца</translation>
    </message>
    <message>
      <source>Inferred, not read from the standard: the columns of Table 3 go by the pitch diameter; the seat's tolerance lies above its size; the shape of the cross-section.</source>
      <translation>Принято по смыслу и не подтверждено текстом стандарта: графы табл. 3 выбираются по делительному диаметру; допуск диаметра впадины зуба отложен в плюс; форма поперечного сечения.</translation>
    </message>
    <message>
      <source>Table 3 of GOST 591-69 is read by the pitch diameter, which is inferred.</source>
      <translation>Графа табл. 3 ГОСТ 591-69 выбрана по делительному диаметру; это наше толкование.</translation>
    </message>
    <message>
      <source>The limit of 1250 mm between the last columns of Table 3 is recalled.</source>
      <translation>Граница 1250 мм между последними графами табл. 3 не сверена с первоисточником.</translation>
    </message>
    <message>
      <source>Which column this tip tolerance belongs to is inferred.</source>
      <translation>Графа, к которой относится этот допуск диаметра окружности выступов, определена предположительно.</translation>
    </message>
    <message>
      <source>Table 3 gives no pitch difference for this pitch and diameter.</source>
      <translation>Для этого шага и диаметра табл. 3 не даёт разности шагов.</translation>
    </message>
    <message>
      <source>ISO 286 gives no limits above 3150 mm.</source>
      <translation>ISO 286 не даёт отклонений свыше 3150 мм.</translation>
    </message>
    <message>
      <source>The roughness is for a chain speed of up to 8 m/s.</source>
      <translation>Шероховатость указана для скорости цепи до 8 м/с.</translation>
    </message>
    <message>
      <source>Thread</source>
      <translation>Резьба</translation>
    </message>
    <message>
      <source>Auto: the standard size that fits the face.</source>
      <translation>Авто: стандартный размер, подходящий к грани.</translation>
    </message>
    <message>
      <source>Length of the thread</source>
      <translation>Длина резьбы</translation>
    </message>
    <message>
      <source>Auto: to the end of the face.</source>
      <translation>Авто: до конца грани.</translation>
    </message>
    <message>
      <source>Entry chamfer</source>
      <translation>Заходная фаска</translation>
    </message>
    <message>
      <source>At 45°, from the crest; 0 for none. Auto: past the root.</source>
      <translation>Под 45°, от вершины; 0 — без фаски. Авто: глубже впадины.</translation>
    </message>
    <message>
      <source>Undercut</source>
      <translation>Проточка</translation>
    </message>
    <message>
      <source>At the inner end; it is part of the length.</source>
      <translation>На внутреннем конце; входит в длину.</translation>
    </message>
    <message>
      <source>no listed size fits a diameter of {size} mm. Type one.</source>
      <translation>к диаметру {size} мм не подходит ни один размер из списка. Впишите его сами.</translation>
    </message>
    <message>
      <source>the face is only {size} mm long. Start earlier.</source>
      <translation>длина грани всего {size} мм. Начните раньше.</translation>
    </message>
    <message>
      <source>it leaves no thread. Make the thread longer.</source>
      <translation>не остаётся резьбы. Увеличьте длину резьбы.</translation>
    </message>
    <message>
      <source>The thread breaks through the part's wall by {size} mm. Choose another thread, or make the wall thicker.</source>
      <translation>Резьба прорезает стенку детали на {size} мм. Выберите другую резьбу или утолстите стенку.</translation>
    </message>
    <message>
      <source>The thread leaves a wall of only {size} mm.</source>
      <translation>За резьбой остаётся стенка всего {size} мм.</translation>
    </message>
    <message>
      <source>it needs a diameter of {needed} mm, and the face has {size} mm. Write auto, or change the face.</source>
      <translation>нужен диаметр {needed} мм, а у грани {size} мм. Напишите «авто» или измените грань.</translation>
    </message>
    <message>
      <source>The thread's crest is cut short: the face has {size} mm instead of {needed} mm.</source>
      <translation>Вершина резьбы срезана: у грани {size} мм вместо {needed} мм.</translation>
    </message>
    <message>
      <source>The cut enlarges the hole from {size} mm to {needed} mm.</source>
      <translation>Отверстие растачивается с {size} до {needed} мм.</translation>
    </message>
    <message>
      <source>The cut turns the shaft down from {size} mm to {needed} mm.</source>
      <translation>Вал обтачивается с {size} до {needed} мм.</translation>
    </message>
    <message>
      <source>Material of the nut</source>
      <translation>Материал гайки</translation>
    </message>
    <message>
      <source>Density of the nut</source>
      <translation>Плотность гайки</translation>
    </message>
    <message>
      <source>Axial load</source>
      <translation>Осевая нагрузка</translation>
    </message>
    <message>
      <source>The pair is checked for it.</source>
      <translation>На неё проверяется пара.</translation>
    </message>
    <message>
      <source>Stroke</source>
      <translation>Рабочий ход</translation>
    </message>
    <message>
      <source>Optional: with it, what is left automatic is sized for the load.</source>
      <translation>Необязательно: если он задан, размеры на «авто» подбираются по нагрузке.</translation>
    </message>
    <message>
      <source>Speed of the screw</source>
      <translation>Частота вращения винта</translation>
    </message>
    <message>
      <source>Optional: leave it out for a screw that is turned by hand.</source>
      <translation>Необязательно: для ручного привода не задавайте.</translation>
    </message>
    <message>
      <source>Seldom used, and by hand</source>
      <translation>Редкая работа вручную</translation>
    </message>
    <message>
      <source>As a jack or a clamp is. Bronze may then take 18 MPa, and cast iron 13.</source>
      <translation>Как у домкрата или струбцины. Тогда для бронзы допускается 18 МПа, для чугуна 13.</translation>
    </message>
    <message>
      <source>Length of the handle</source>
      <translation>Длина рукоятки</translation>
    </message>
    <message>
      <source>From the axis to the hand. Auto: for the permitted force of the hand.</source>
      <translation>От оси до руки. Авто: по допускаемому усилию руки.</translation>
    </message>
    <message>
      <source>Driven end</source>
      <translation>Приводной конец</translation>
    </message>
    <message>
      <source>Its thinnest step is checked in torsion.</source>
      <translation>Его самая тонкая ступень проверяется на кручение.</translation>
    </message>
    <message>
      <source>either end</source>
      <translation>любой конец</translation>
    </message>
    <message>
      <source>the lower end</source>
      <translation>нижний конец</translation>
    </message>
    <message>
      <source>the upper end</source>
      <translation>верхний конец</translation>
    </message>
    <message>
      <source>End fixing</source>
      <translation>Закрепление концов</translation>
    </message>
    <message>
      <source>A jack is fixed and free. A bearing or a nut shorter than 1.5 diameters counts as pinned.</source>
      <translation>Домкрат — заделка и свободный конец. Опора или гайка короче 1,5 диаметра считается шарниром.</translation>
    </message>
    <message>
      <source>fixed and free</source>
      <translation>заделка и свободный конец</translation>
    </message>
    <message>
      <source>both pinned</source>
      <translation>два шарнира</translation>
    </message>
    <message>
      <source>fixed and pinned</source>
      <translation>заделка и шарнир</translation>
    </message>
    <message>
      <source>both fixed</source>
      <translation>две заделки</translation>
    </message>
    <message>
      <source>The screw is only pulled</source>
      <translation>Винт только растянут</translation>
    </message>
    <message>
      <source>Then it cannot buckle.</source>
      <translation>Тогда он не теряет устойчивость.</translation>
    </message>
    <message>
      <source>Must hold the load</source>
      <translation>Требуется самоторможение</translation>
    </message>
    <message>
      <source>By its own friction. Vibration can still undo it.</source>
      <translation>За счёт самоторможения. Вибрация всё же может его нарушить.</translation>
    </message>
    <message>
      <source>Friction coefficient</source>
      <translation>Коэффициент трения</translation>
    </message>
    <message>
      <source>About 0.1 for oiled steel on bronze. Auto: by the materials.</source>
      <translation>Около 0,1 для стали по бронзе со смазкой. Авто: по материалам.</translation>
    </message>
    <message>
      <source>Thrust bearing: mean diameter</source>
      <translation>Пята: средний диаметр</translation>
    </message>
    <message>
      <source>0 leaves its torque out.</source>
      <translation>0 — момент в пяте не учитывается.</translation>
    </message>
    <message>
      <source>Thrust bearing: friction</source>
      <translation>Пята: коэффициент трения</translation>
    </message>
    <message>
      <source>0.11 oiled, 0.18 dry, 0.01 on balls.</source>
      <translation>0,11 со смазкой; 0,18 без неё; 0,01 на шариках.</translation>
    </message>
    <message>
      <source>Unsupported length</source>
      <translation>Свободная длина</translation>
    </message>
    <message>
      <source>Factor of the end fixing</source>
      <translation>Коэффициент приведения длины</translation>
    </message>
    <message>
      <source>Nut length over d2</source>
      <translation>Коэффициент высоты гайки</translation>
    </message>
    <message>
      <source>Fewest turns in mesh</source>
      <translation>Наименьшее число витков в зацеплении</translation>
    </message>
    <message>
      <source>Most turns that bear</source>
      <translation>Наибольшее число рабочих витков</translation>
    </message>
    <message>
      <source>Permitted flank pressure</source>
      <translation>Допускаемое давление в резьбе</translation>
    </message>
    <message>
      <source>Permitted sliding speed</source>
      <translation>Допускаемая скорость скольжения</translation>
    </message>
    <message>
      <source>Least friction</source>
      <translation>Наименьший коэффициент трения</translation>
    </message>
    <message>
      <source>Yield stress of the screw</source>
      <translation>Предел текучести винта</translation>
    </message>
    <message>
      <source>Young's modulus of the screw</source>
      <translation>Модуль упругости винта</translation>
    </message>
    <message>
      <source>Safety against yielding</source>
      <translation>Запас по текучести</translation>
    </message>
    <message>
      <source>Least safety against buckling</source>
      <translation>Наименьший запас устойчивости</translation>
    </message>
    <message>
      <source>Permitted share of the critical speed</source>
      <translation>Допускаемая доля критической частоты</translation>
    </message>
    <message>
      <source>Nut: permitted shear</source>
      <translation>Гайка: допускаемое напряжение среза</translation>
    </message>
    <message>
      <source>Nut: permitted bending</source>
      <translation>Гайка: допускаемое напряжение изгиба</translation>
    </message>
    <message>
      <source>Nut: permitted tension</source>
      <translation>Гайка: допускаемое напряжение растяжения</translation>
    </message>
    <message>
      <source>Nut: permitted crushing</source>
      <translation>Гайка: допускаемое напряжение смятия</translation>
    </message>
    <message>
      <source>Permitted pressure times speed</source>
      <translation>Допускаемое произведение давления на скорость</translation>
    </message>
    <message>
      <source>Permitted force of the hand</source>
      <translation>Допускаемое усилие руки</translation>
    </message>
    <message>
      <source>GOST 14034-74</source>
      <translation>ГОСТ 14034-74</translation>
    </message>
    <message>
      <source>The choice of the centre holes by the diameter is recalled, and is unconfirmed.</source>
      <translation>Выбор центровых отверстий по диаметру приведён по памяти и не подтверждён.</translation>
    </message>
    <message>
      <source>an end is too thin for one. Choose none.</source>
      <translation>конец винта для него слишком тонок. Выберите «нет».</translation>
    </message>
    <message>
      <source>the standard sizes that these ends have room for are: {sizes}.</source>
      <translation>на этих торцах помещаются стандартные размеры: {sizes}.</translation>
    </message>
    <message>
      <source>it would break into the end of the step. Use at least {least} mm, or let it run out.</source>
      <translation>вырез заденет торец ступени. Задайте не менее {least} мм или выведите его на торец.</translation>
    </message>
    <message>
      <source>this end has no step to cut it in. Give its journal a length.</source>
      <translation>на этом конце нет ступени для выреза. Задайте длину цапфы.</translation>
    </message>
    <message>
      <source>this end has no such step. Give that step a length, or write auto.</source>
      <translation>на этом конце нет такой ступени. Задайте её длину или напишите «авто».</translation>
    </message>
    <message>
      <source>keys are for shafts of 6 to 500 mm, and this step has {size} mm. Choose a flat.</source>
      <translation>шпонки предусмотрены для валов от 6 до 500 мм, а диаметр ступени {size} мм. Выберите лыску.</translation>
    </message>
    <message>
      <source>it would cut nearly to the axis. Use at most {most} mm.</source>
      <translation>лыска дойдёт почти до оси. Задайте не более {most} мм.</translation>
    </message>
    <message>
      <source>the step is too short for it. Make the step at least {least} mm long.</source>
      <translation>ступень для этого коротка. Сделайте её не короче {least} мм.</translation>
    </message>
    <message>
      <source>on this step it can be {least} to {most} mm long.</source>
      <translation>на этой ступени длина может быть от {least} до {most} мм.</translation>
    </message>
    <message>
      <source>it would run out into the next step. Make that at most {most} mm thick, or keep the cut away from the step's end.</source>
      <translation>вырез врежется в следующую ступень. Сделайте её не толще {most} мм или не выводите вырез на торец.</translation>
    </message>
    <message>
      <source>it would cut away the keyway's sides. Use at most {most} mm.</source>
      <translation>фаска срежет стенки шпоночного паза. Задайте не более {most} мм.</translation>
    </message>
    <message>
      <source>Lower end</source>
      <translation>Нижний конец</translation>
    </message>
    <message>
      <source>Upper end</source>
      <translation>Верхний конец</translation>
    </message>
    <message>
      <source>Part of the screw's length; 0 for none.</source>
      <translation>Входит в длину винта; 0 — без цапфы.</translation>
    </message>
    <message>
      <source>Auto: a rolling bearing's bore below the root; whole millimetres if it is too short for one.</source>
      <translation>Авто: под подшипник качения, меньше внутреннего диаметра резьбы; если цапфа короче подшипника — в целых миллиметрах.</translation>
    </message>
    <message>
      <source>Auto: the drawing's «Fit of journals and seat»; k6 with a keyway.</source>
      <translation>Авто: поле допуска цапф из настроек чертежа; со шпоночным пазом — k6.</translation>
    </message>
    <message>
      <source>Auto: the general tolerance; k6 with a keyway.</source>
      <translation>Авто: общий допуск; со шпоночным пазом — k6.</translation>
    </message>
    <message>
      <source>closed keyway</source>
      <translation>закрытый паз</translation>
    </message>
    <message>
      <source>keyway that runs out</source>
      <translation>открытый паз</translation>
    </message>
    <message>
      <source>flat for a set screw</source>
      <translation>лыска</translation>
    </message>
    <message>
      <source>the collar</source>
      <translation>бурт</translation>
    </message>
    <message>
      <source>the journal</source>
      <translation>цапфа</translation>
    </message>
    <message>
      <source>step 2</source>
      <translation>ступень 2</translation>
    </message>
    <message>
      <source>step 3</source>
      <translation>ступень 3</translation>
    </message>
    <message>
      <source>Auto: 1.4 thread diameters.</source>
      <translation>Авто: 1,4 диаметра резьбы.</translation>
    </message>
    <message>
      <source>Auto: a fifth thinner than the step before.</source>
      <translation>Авто: на пятую часть тоньше предыдущей ступени.</translation>
    </message>
    <message>
      <source>What turns the screw. A keyway is for a parallel key to GOST 23360-78.</source>
      <translation>Чем винту передаётся вращение. Паз — под призматическую шпонку по ГОСТ 23360-78.</translation>
    </message>
    <message>
      <source>Auto: the outermost.</source>
      <translation>Авто: крайняя ступень.</translation>
    </message>
    <message>
      <source>Auto: the longest standard key that the step takes; for a flat, most of the step.</source>
      <translation>Авто: наибольшая стандартная шпонка, какая помещается на ступени; лыска — почти на всю ступень.</translation>
    </message>
    <message>
      <source>From the step's outer end. Auto: a keyway in the middle; a flat runs out.</source>
      <translation>От наружного торца ступени. Авто: паз посередине, лыска выходит на торец.</translation>
    </message>
    <message>
      <source>Auto: a tenth of the diameter, which is our own rule.</source>
      <translation>Авто: десятая часть диаметра; это наше правило.</translation>
    </message>
    <message>
      <source>Chamfer</source>
      <translation>Фаска</translation>
    </message>
    <message>
      <source>Undercuts</source>
      <translation>Проточки</translation>
    </message>
    <message>
      <source>Grooves for the tool to run out in. Auto: beside a collar.</source>
      <translation>Канавки для выхода резца. Авто: у бурта.</translation>
    </message>
    <message>
      <source>at the lower end</source>
      <translation>снизу</translation>
    </message>
    <message>
      <source>at the upper end</source>
      <translation>сверху</translation>
    </message>
    <message>
      <source>at both ends</source>
      <translation>с двух сторон</translation>
    </message>
    <message>
      <source>Chamfer of the steps</source>
      <translation>Фаска ступеней</translation>
    </message>
    <message>
      <source>At 45°, on collars, journals and steps; 0 for none. Auto: by the diameter.</source>
      <translation>Под 45°, на буртах, цапфах и ступенях; 0 — без фаски. Авто: по диаметру.</translation>
    </message>
    <message>
      <source>Centre holes</source>
      <translation>Центровые отверстия</translation>
    </message>
    <message>
      <source>To GOST 14034-74; on the drawing, not in the solid. Auto: form A if the screw has steps.</source>
      <translation>По ГОСТ 14034-74; указываются на чертеже, в модели их нет. Авто: форма A, если у винта есть ступени.</translation>
    </message>
    <message>
      <source>form A</source>
      <translation>форма A</translation>
    </message>
    <message>
      <source>form B, with a guard cone</source>
      <translation>форма B, с предохранительным конусом</translation>
    </message>
    <message>
      <source>Centre holes: diameter</source>
      <translation>Центровые отверстия: диаметр</translation>
    </message>
    <message>
      <source>Auto: by the thinner end. That choice is recalled, and unconfirmed.</source>
      <translation>Авто: по более тонкому концу. Правило выбора приведено по памяти и не подтверждено.</translation>
    </message>
    <message>
      <source>normal, N9</source>
      <translation>нормальное, N9</translation>
    </message>
    <message>
      <source>free, H9</source>
      <translation>свободное, H9</translation>
    </message>
    <message>
      <source>Lower collar: length</source>
      <translation>Нижний бурт: длина</translation>
    </message>
    <message>
      <source>Lower collar: diameter</source>
      <translation>Нижний бурт: диаметр</translation>
    </message>
    <message>
      <source>Lower collar: fit</source>
      <translation>Нижний бурт: поле допуска</translation>
    </message>
    <message>
      <source>Lower journal: length</source>
      <translation>Длина нижней цапфы</translation>
    </message>
    <message>
      <source>Lower journal: diameter</source>
      <translation>Диаметр нижней цапфы</translation>
    </message>
    <message>
      <source>Lower journal: fit</source>
      <translation>Поле допуска нижней цапфы</translation>
    </message>
    <message>
      <source>Lower step 2: length</source>
      <translation>Нижняя ступень 2: длина</translation>
    </message>
    <message>
      <source>Lower step 2: diameter</source>
      <translation>Нижняя ступень 2: диаметр</translation>
    </message>
    <message>
      <source>Lower step 2: fit</source>
      <translation>Нижняя ступень 2: поле допуска</translation>
    </message>
    <message>
      <source>Lower step 3: length</source>
      <translation>Нижняя ступень 3: длина</translation>
    </message>
    <message>
      <source>Lower step 3: diameter</source>
      <translation>Нижняя ступень 3: диаметр</translation>
    </message>
    <message>
      <source>Lower step 3: fit</source>
      <translation>Нижняя ступень 3: поле допуска</translation>
    </message>
    <message>
      <source>Lower keyway or flat</source>
      <translation>Паз или лыска внизу</translation>
    </message>
    <message>
      <source>Lower keyway or flat: on</source>
      <translation>Паз или лыска внизу: место</translation>
    </message>
    <message>
      <source>Lower keyway or flat: length</source>
      <translation>Паз или лыска внизу: длина</translation>
    </message>
    <message>
      <source>Lower keyway or flat: position</source>
      <translation>Паз или лыска внизу: отступ</translation>
    </message>
    <message>
      <source>Lower flat: depth</source>
      <translation>Нижняя лыска: глубина</translation>
    </message>
    <message>
      <source>Upper collar: length</source>
      <translation>Верхний бурт: длина</translation>
    </message>
    <message>
      <source>Upper collar: diameter</source>
      <translation>Верхний бурт: диаметр</translation>
    </message>
    <message>
      <source>Upper collar: fit</source>
      <translation>Верхний бурт: поле допуска</translation>
    </message>
    <message>
      <source>Upper journal: length</source>
      <translation>Длина верхней цапфы</translation>
    </message>
    <message>
      <source>Upper journal: diameter</source>
      <translation>Диаметр верхней цапфы</translation>
    </message>
    <message>
      <source>Upper journal: fit</source>
      <translation>Поле допуска верхней цапфы</translation>
    </message>
    <message>
      <source>Upper step 2: length</source>
      <translation>Верхняя ступень 2: длина</translation>
    </message>
    <message>
      <source>Upper step 2: diameter</source>
      <translation>Верхняя ступень 2: диаметр</translation>
    </message>
    <message>
      <source>Upper step 2: fit</source>
      <translation>Верхняя ступень 2: поле допуска</translation>
    </message>
    <message>
      <source>Upper step 3: length</source>
      <translation>Верхняя ступень 3: длина</translation>
    </message>
    <message>
      <source>Upper step 3: diameter</source>
      <translation>Верхняя ступень 3: диаметр</translation>
    </message>
    <message>
      <source>Upper step 3: fit</source>
      <translation>Верхняя ступень 3: поле допуска</translation>
    </message>
    <message>
      <source>Upper keyway or flat</source>
      <translation>Паз или лыска вверху</translation>
    </message>
    <message>
      <source>Upper keyway or flat: on</source>
      <translation>Паз или лыска вверху: место</translation>
    </message>
    <message>
      <source>Upper keyway or flat: length</source>
      <translation>Паз или лыска вверху: длина</translation>
    </message>
    <message>
      <source>Upper keyway or flat: position</source>
      <translation>Паз или лыска вверху: отступ</translation>
    </message>
    <message>
      <source>Upper flat: depth</source>
      <translation>Верхняя лыска: глубина</translation>
    </message>
    <message>
      <source>Torsion of the keyed step</source>
      <translation>Напряжение кручения в сечении по пазу</translation>
    </message>
    <message>
      <source>Use a longer keyway, or a thicker step.</source>
      <translation>Удлините паз или увеличьте диаметр ступени.</translation>
    </message>
    <message>
      <source>Use a thicker step.</source>
      <translation>Увеличьте диаметр ступени.</translation>
    </message>
    <message>
      <source>Crushing of the lower key</source>
      <translation>Смятие нижней шпонки</translation>
    </message>
    <message>
      <source>Crushing of the upper key</source>
      <translation>Смятие верхней шпонки</translation>
    </message>
    <message>
      <source>Torsion at the lower keyway</source>
      <translation>Кручение по нижнему пазу</translation>
    </message>
    <message>
      <source>Torsion at the upper keyway</source>
      <translation>Кручение по верхнему пазу</translation>
    </message>
    <message>
      <source>Key of the lower end</source>
      <translation>Шпонка нижнего конца</translation>
    </message>
    <message>
      <source>Key of the upper end</source>
      <translation>Шпонка верхнего конца</translation>
    </message>
    <message>
      <source>the flat, its set screw and the step that it weakens</source>
      <translation>лыска, её установочный винт и ослабленная ею ступень</translation>
    </message>
    <message>
      <source>the key of the end that is not driven</source>
      <translation>шпонка неприводного конца</translation>
    </message>
    <message>
      <source>the joint that turns the screw</source>
      <translation>соединение, передающее вращение винту</translation>
    </message>
    <message>
      <source>Lower key</source>
      <translation>Нижняя шпонка</translation>
    </message>
    <message>
      <source>Lower keyway: width</source>
      <translation>Нижний паз: ширина</translation>
    </message>
    <message>
      <source>Lower keyway: depth</source>
      <translation>Нижний паз: глубина</translation>
    </message>
    <message>
      <source>Size over the lower flat</source>
      <translation>Размер по нижней лыске</translation>
    </message>
    <message>
      <source>Upper key</source>
      <translation>Верхняя шпонка</translation>
    </message>
    <message>
      <source>Upper keyway: width</source>
      <translation>Верхний паз: ширина</translation>
    </message>
    <message>
      <source>Upper keyway: depth</source>
      <translation>Верхний паз: глубина</translation>
    </message>
    <message>
      <source>Size over the upper flat</source>
      <translation>Размер по верхней лыске</translation>
    </message>
    <message>
      <source>its limits are known up to 500 mm. Choose one of h6 to h12.</source>
      <translation>отклонения этого поля известны до 500 мм. Выберите поле от h6 до h12.</translation>
    </message>
    <message>
      <source>The limits of fits from f7 to p6 above 180 mm are recalled.</source>
      <translation>Отклонения полей от f7 до p6 для размеров свыше 180 мм приведены по памяти.</translation>
    </message>
    <message>
      <source>A step with a keyway takes k6, as recalled from textbooks.</source>
      <translation>Для ступени со шпоночным пазом принято поле k6: по учебникам, по памяти.</translation>
    </message>
    <message>
      <source>What turns the screw has no bore. Give one to its driver's wheel; or, in a train, give the diameter of the shaft that the last stage drives.</source>
      <translation>У детали, вращающей винт, нет отверстия. Задайте его колесу ведущей передачи, а в приводе — задайте диаметр вала, который вращает последняя ступень.</translation>
    </message>
    <message>
      <source>The screw has no journal for the wheel that turns it. Give «{name}» the length of that wheel's hub.</source>
      <translation>У винта нет цапфы под колесо, которое его вращает. Укажите в поле «{name}» длину ступицы этого колеса.</translation>
    </message>
    <message>
      <source>The screw is too thin: its seat may have {most} mm at most. Use a thicker screw, or give the wheel a smaller bore.</source>
      <translation>Винт слишком тонок: диаметр посадочной ступени может быть не более {most} мм. Возьмите винт большего диаметра или уменьшите отверстие колеса.</translation>
    </message>
    <message>
      <source>Make «{name}» equal to the bore.</source>
      <translation>Сделайте «{name}» равным диаметру отверстия.</translation>
    </message>
    <message>
      <source>Diameter of the wheel's seat, against its bore</source>
      <translation>Диаметр посадочной ступени по отношению к отверстию колеса</translation>
    </message>
    <message>
      <source>Tolerances and printing</source>
      <translation>Допуски и 3D-печать</translation>
    </message>
    <message>
      <source>Diameters</source>
      <translation>Диаметры</translation>
    </message>
    <message>
      <source>Thread profile</source>
      <translation>Профиль резьбы</translation>
    </message>
    <message>
      <source>Clause 2.2; Tables 7 and 8</source>
      <translation>П. 2.2; табл. 7 и 8</translation>
    </message>
    <message>
      <source>Standard chamfers</source>
      <translation>Стандартные фаски</translation>
    </message>
    <message>
      <source>Automatic chamfers take the sizes of GOST 10948-64. Off: they follow the thread's depth.</source>
      <translation>Автоматические фаски берутся из ряда ГОСТ 10948-64. Выключено: по высоте профиля резьбы.</translation>
    </message>
    <message>
      <source>Pick a size or type a designation: Tr40x7-6e, Tr20x8(P4)LH, Tr52x8-4H/4e.</source>
      <translation>Выберите размер или введите обозначение: Tr40x7-6e, Tr20x8(P4)LH, Tr52x8-4H/4e.</translation>
    </message>
    <message>
      <source>Thread standard</source>
      <translation>Стандарт резьбы</translation>
    </message>
    <message>
      <source>GOST and ISO are for ordinary machines; the OST is for aircraft controls. Auto: the one that the designation names; GOST for a design or a trade name; or else the OST, if it has the size and the field.</source>
      <translation>ГОСТ и ISO — для обычных машин; ОСТ — для систем управления самолётов. Авто: названный в обозначении; ГОСТ при подборе по нагрузке и для торгового названия; иначе ОСТ, если в нём есть этот размер и поле допуска.</translation>
    </message>
    <message>
      <source>GOST, general use</source>
      <translation>ГОСТ, обычный</translation>
    </message>
    <message>
      <source>ISO, DIN 103</source>
      <translation>ISO и DIN 103</translation>
    </message>
    <message>
      <source>OST, aircraft</source>
      <translation>ОСТ, авиационный</translation>
    </message>
    <message>
      <source>Real thread</source>
      <translation>Моделировать витки</translation>
    </message>
    <message>
      <source>Off: the plain form, for large assemblies.</source>
      <translation>Выключено: упрощённая форма для больших сборок.</translation>
    </message>
    <message>
      <source>Accuracy class</source>
      <translation>Класс точности</translation>
    </message>
    <message>
      <source>Chooses the field when the designation has none.</source>
      <translation>Определяет поле допуска, если его нет в обозначении.</translation>
    </message>
    <message>
      <source>medium class</source>
      <translation>средний</translation>
    </message>
    <message>
      <source>precise class</source>
      <translation>точный</translation>
    </message>
    <message>
      <source>coarse class</source>
      <translation>грубый класс</translation>
    </message>
    <message>
      <source>Length of engagement</source>
      <translation>Длина свинчивания</translation>
    </message>
    <message>
      <source>Auto: from the designation, or the nut's length, or group N.</source>
      <translation>Авто: из обозначения, по длине гайки или группа N.</translation>
    </message>
    <message>
      <source>Widen the field for several starts</source>
      <translation>Расширять поле многозаходной резьбы</translation>
    </message>
    <message>
      <source>As ISO 2903 does. Some makers keep the single-start limits.</source>
      <translation>Как в ISO 2903. Некоторые изготовители оставляют допуски однозаходной.</translation>
    </message>
    <message>
      <source>Model size</source>
      <translation>Размер модели</translation>
    </message>
    <message>
      <source>The middle of the tolerance field suits CNC machining.</source>
      <translation>Середина поля допуска удобна для станков с ЧПУ.</translation>
    </message>
    <message>
      <source>nominal</source>
      <translation>номинальный</translation>
    </message>
    <message>
      <source>middle of the field</source>
      <translation>середина поля</translation>
    </message>
    <message>
      <source>Print clearance</source>
      <translation>Зазор для 3D-печати</translation>
    </message>
    <message>
      <source>Taken off every surface of the thread, for 3D printing.</source>
      <translation>Снимается со всех поверхностей резьбы, для 3D-печати.</translation>
    </message>
    <message>
      <source>Crest radius</source>
      <translation>Радиус скругления по вершине</translation>
    </message>
    <message>
      <source>Auto: half the crest clearance, which is the OST's least and the others' greatest.</source>
      <translation>Авто: половина зазора по вершине; по ОСТ это наименьший радиус, по ГОСТ и ISO — наибольший.</translation>
    </message>
    <message>
      <source>Measuring wire</source>
      <translation>Измерительная проволочка</translation>
    </message>
    <message>
      <source>Auto: the standard one for the pitch, to GOST 2475-88.</source>
      <translation>Авто: стандартная для этого шага по ГОСТ 2475-88.</translation>
    </message>
    <message>
      <source>Designation</source>
      <translation>Обозначение</translation>
    </message>
    <message>
      <source>Section 6</source>
      <translation>Разд. 6</translation>
    </message>
    <message>
      <source>Standard in force</source>
      <translation>Действующий стандарт</translation>
    </message>
    <message>
      <source>Tolerance field</source>
      <translation>Поле допуска</translation>
    </message>
    <message>
      <source>Table 6</source>
      <translation>Табл. 6</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Ряд диаметров</translation>
    </message>
    <message>
      <source>Thread pitch</source>
      <translation>Шаг резьбы</translation>
    </message>
    <message>
      <source>Lead</source>
      <translation>Ход резьбы</translation>
    </message>
    <message>
      <source>Lead angle</source>
      <translation>Угол подъёма резьбы</translation>
    </message>
    <message>
      <source>Clause 7.1</source>
      <translation>П. 7.1</translation>
    </message>
    <message>
      <source>Engagement group</source>
      <translation>Группа длины свинчивания</translation>
    </message>
    <message>
      <source>Group N: over</source>
      <translation>Длина свинчивания группы N, свыше</translation>
    </message>
    <message>
      <source>Group N: up to</source>
      <translation>Длина свинчивания группы N, до</translation>
    </message>
    <message>
      <source>Major diameter</source>
      <translation>Наружный диаметр резьбы</translation>
    </message>
    <message>
      <source>Pitch diameter of the thread</source>
      <translation>Средний диаметр резьбы</translation>
    </message>
    <message>
      <source>Minor diameter</source>
      <translation>Внутренний диаметр резьбы</translation>
    </message>
    <message>
      <source>Major diameter of the model</source>
      <translation>Наружный диаметр модели</translation>
    </message>
    <message>
      <source>Pitch diameter of the model</source>
      <translation>Средний диаметр модели</translation>
    </message>
    <message>
      <source>Minor diameter of the model</source>
      <translation>Внутренний диаметр модели</translation>
    </message>
    <message>
      <source>Basic triangle's height</source>
      <translation>Высота исходного треугольника</translation>
    </message>
    <message>
      <source>Working height</source>
      <translation>Рабочая высота профиля</translation>
    </message>
    <message>
      <source>Flat of the basic profile</source>
      <translation>Ширина площадки основного профиля</translation>
    </message>
    <message>
      <source>Crest clearance</source>
      <translation>Зазор по вершине резьбы</translation>
    </message>
    <message>
      <source>Thread depth</source>
      <translation>Высота профиля</translation>
    </message>
    <message>
      <source>Root radius, at most</source>
      <translation>Радиус скругления по впадине, не более</translation>
    </message>
    <message>
      <source>Undercut: diameter</source>
      <translation>Проточка: диаметр</translation>
    </message>
    <message>
      <source>Undercut: width</source>
      <translation>Проточка: ширина</translation>
    </message>
    <message>
      <source>Size over three wires</source>
      <translation>Размер по трём проволочкам</translation>
    </message>
    <message>
      <source>Deviation of one pitch, ±</source>
      <translation>Отклонение шага, ±</translation>
    </message>
    <message>
      <source>Accumulated pitch deviation, ±</source>
      <translation>Накопленное отклонение шага, ±</translation>
    </message>
    <message>
      <source>Length for that deviation</source>
      <translation>Длина, на которой оно задано</translation>
    </message>
    <message>
      <source>Deviation of the flank angle, ±</source>
      <translation>Отклонение угла наклона боковой стороны, ±</translation>
    </message>
    <message>
      <source>Coaxiality of the crests to the part's axis</source>
      <translation>Соосность вершин резьбы с осью детали</translation>
    </message>
    <message>
      <source>Clause 7.6</source>
      <translation>П. 7.6</translation>
    </message>
    <message>
      <source>Roughness of flanks and crests</source>
      <translation>Шероховатость боковых сторон и вершин</translation>
    </message>
    <message>
      <source>Clause 7.3</source>
      <translation>П. 7.3</translation>
    </message>
    <message>
      <source>Roughness of the rest</source>
      <translation>Шероховатость остальных поверхностей</translation>
    </message>
    <message>
      <source>Note for the drawing</source>
      <translation>Запись на чертеже</translation>
    </message>
    <message>
      <source>Clause 6.6</source>
      <translation>П. 6.6</translation>
    </message>
    <message>
      <source>Note for a group drawing</source>
      <translation>Запись для группового чертежа</translation>
    </message>
    <message>
      <source>GOST 24738</source>
      <translation>ГОСТ 24738</translation>
    </message>
    <message>
      <source>GOST 9562</source>
      <translation>ГОСТ 9562</translation>
    </message>
    <message>
      <source>GOST 9484</source>
      <translation>ГОСТ 9484</translation>
    </message>
    <message>
      <source>this standard has no such class. Choose medium.</source>
      <translation>в этом стандарте нет такого класса. Выберите средний.</translation>
    </message>
    <message>
      <source>The field that suits this class and group is recalled.</source>
      <translation>Поле допуска для этого класса и группы взято по памяти.</translation>
    </message>
    <message>
      <source>The lengths of group N are recalled or computed.</source>
      <translation>Длины группы N взяты по памяти или вычислены.</translation>
    </message>
    <message>
      <source>This diameter with this pitch is not a standard size.</source>
      <translation>Такое сочетание диаметра и шага нестандартно.</translation>
    </message>
    <message>
      <source>That this is a standard size is recalled.</source>
      <translation>Что этот размер стандартный, указано по памяти.</translation>
    </message>
    <message>
      <source>{standard} has no limits for this pitch or field. Choose another.</source>
      <translation>В {standard} нет отклонений для этого шага или поля. Выберите другие.</translation>
    </message>
    <message>
      <source>Trapezoidal thread; limits to {standard}.</source>
      <translation>Резьба трапецеидальная; допуски — по {standard}.</translation>
    </message>
    <message>
      <source>GOST 24739</source>
      <translation>ГОСТ 24739</translation>
    </message>
    <message>
      <source>The standard itself was not seen: its limits come from secondary sources.</source>
      <translation>Сам стандарт не был доступен: отклонения взяты из вторичных источников.</translation>
    </message>
    <message>
      <source>That GOST has the crest tolerances of ISO, and grade 6, is recalled.</source>
      <translation>Что в ГОСТ те же допуски вершин, что в ISO, и есть степень 6, указано по памяти.</translation>
    </message>
    <message>
      <source>The pitch diameter's tolerance is computed, and may be 6 % off the table.</source>
      <translation>Допуск среднего диаметра вычислен и может отличаться от табличного на 6 %.</translation>
    </message>
    <message>
      <source>For {count} starts the pitch diameter's tolerance is widened {factor} times, and rounded to 1 µm. Some makers do not widen it.</source>
      <translation>При числе заходов {count} допуск среднего диаметра увеличен в {factor} раза и округлён до 1 мкм. Некоторые изготовители его не увеличивают.</translation>
    </message>
    <message>
      <source>Auto: 1.6 thread diameters.</source>
      <translation>Авто: 1,6 диаметра резьбы.</translation>
    </message>
    <message>
      <source>Flange</source>
      <translation>Фланец</translation>
    </message>
    <message>
      <source>At the nut's lower end.</source>
      <translation>У нижнего торца гайки.</translation>
    </message>
    <message>
      <source>Auto: wide enough for the bolts.</source>
      <translation>Авто: достаточный для болтов.</translation>
    </message>
    <message>
      <source>Part of the nut's length. Auto: a quarter of it.</source>
      <translation>Входит в длину гайки. Авто: её четверть.</translation>
    </message>
    <message>
      <source>the OST ends at a diameter of 150 mm and a pitch of 24 mm. Choose GOST or ISO.</source>
      <translation>ОСТ охватывает диаметры до 150 мм и шаги до 24 мм. Выберите ГОСТ или ISO.</translation>
    </message>
    <message>
      <source>OST 1 02556-85 is for the screw pairs of aircraft controls, and its limits are very tight. For ordinary machines choose GOST or ISO.</source>
      <translation>ОСТ 1 02556-85 относится к винтовым парам механизмов управления самолётов, и его допуски очень жёсткие. Для обычных машин выберите ГОСТ или ISO.</translation>
    </message>
    <message>
      <source>The engagement is shorter than group N of Table 5, and is treated as N.</source>
      <translation>Длина свинчивания меньше группы N по табл. 5 и отнесена к N.</translation>
    </message>
    <message>
      <source>Pitch deviations are for an engagement of {size} mm, the end of N.</source>
      <translation>Отклонения шага даны для длины свинчивания {size} мм — верхней границы группы N.</translation>
    </message>
    <message>
      <source>Trapezoidal thread to OST 1 02556-85.</source>
      <translation>Резьба трапецеидальная — по ОСТ 1 02556-85.</translation>
    </message>
    <message>
      <source>Unspecified limits of size, form and position: to OST 1 00022-80.</source>
      <translation>Неуказанные предельные отклонения размеров, формы и расположения поверхностей — по ОСТ 1 00022-80.</translation>
    </message>
    <message>
      <source>No mark of the tool's edge is allowed on the finished thread.</source>
      <translation>След от кромки режущего инструмента на обработанной резьбе не допускается.</translation>
    </message>
    <message>
      <source>The error of measuring the thread must not exceed 1/3 of the tolerance.</source>
      <translation>Погрешность измерения параметров резьбы — не более 1/3 допуска.</translation>
    </message>
    <message>
      <source>No cracks are allowed on the thread. Inspect every part for them.</source>
      <translation>Трещины на резьбовой поверхности не допускаются. Контроль трещин сплошной.</translation>
    </message>
    <message>
      <source>Field 7H is read from a damaged cell of Table 6; it may be 6H.</source>
      <translation>Поле допуска 7H прочитано в ячейке табл. 6, повреждённой в использованном экземпляре стандарта; возможно значение 6H.</translation>
    </message>
    <message>
      <source>Table 6 lists field {field} only for long engagement.</source>
      <translation>В табл. 6 поле {field} указано только для длины свинчивания L.</translation>
    </message>
    <message>
      <source>Field {field} departs from Table 4, which gives grades 4 and 6 to single-start threads and 6 and 7 to multi-start ones.</source>
      <translation>Поле {field} расходится с табл. 4: для однозаходной резьбы там степени 4 и 6, для многозаходной — 6 и 7.</translation>
    </message>
    <message>
      <source>OST 1 02556-85 has no limits for this diameter with this pitch.</source>
      <translation>В ОСТ 1 02556-85 нет отклонений для этого диаметра с этим шагом.</translation>
    </message>
    <message>
      <source>OST 1 02556-85 has no limits for field {field}; see ISO 2903.</source>
      <translation>В ОСТ 1 02556-85 нет отклонений для поля {field}; см. ISO 2903.</translation>
    </message>
    <message>
      <source>This size is not in Table 3. Its limits are those of {size}, by our reading of the note to that table.</source>
      <translation>Этого размера нет в табл. 3. Предельные отклонения приняты как для {size}, по смыслу примечания к таблице.</translation>
    </message>
    <message>
      <source>The lower limit of d3 is illegible in the table and is computed.</source>
      <translation>Нижнее отклонение d3 в использованном экземпляре стандарта неразборчиво и определено расчётом.</translation>
    </message>
    <message>
      <source>This row of limits is damaged in print and restored from its neighbours.</source>
      <translation>Эта строка отклонений в использованном экземпляре стандарта повреждена и восстановлена по соседним.</translation>
    </message>
    <message>
      <source>Clause 5.2 recommends a single start for critical controls.</source>
      <translation>П. 5.2 рекомендует для особо ответственных механизмов однозаходную резьбу.</translation>
    </message>
    <message>
      <source>a thread is chosen for a load and a stroke. Give both.</source>
      <translation>резьба подбирается по нагрузке и рабочему ходу. Задайте оба.</translation>
    </message>
    <message>
      <source>no value is known for these materials. Give one.</source>
      <translation>для этих материалов значение неизвестно. Задайте его.</translation>
    </message>
    <message>
      <source>no thread fits in it. Write auto.</source>
      <translation>в него не помещается ни одна резьба. Напишите «авто».</translation>
    </message>
    <message>
      <source>no thread carries this load while it slides at under {most} m/min. Use a lower speed, with a longer lead; or name a thread, to see its checks.</source>
      <translation>ни одна резьба не выдерживает эту нагрузку при скорости скольжения до {most} м/мин. Уменьшите частоту вращения и увеличьте ход резьбы или задайте резьбу, чтобы увидеть её проверки.</translation>
    </message>
    <message>
      <source>no thread carries this duty. The nearest is {size}. {reason}</source>
      <translation>такой режим не выдерживает ни одна резьба. Ближе всех {size}. {reason}</translation>
    </message>
    <message>
      <source>Material of the screw</source>
      <translation>Материал винта</translation>
    </message>
    <message>
      <source>Density of the screw</source>
      <translation>Плотность винта</translation>
    </message>
    <message>
      <source>A size, or a fit such as Tr52x8-4H/4e. Auto: chosen for the load and the stroke.</source>
      <translation>Размер или посадка, например Tr52x8-4H/4e. Авто: по нагрузке и ходу.</translation>
    </message>
    <message>
      <source>Length of the screw</source>
      <translation>Длина винта</translation>
    </message>
    <message>
      <source>Of the whole screw, journals included. Auto: for the stroke.</source>
      <translation>Всего винта вместе с цапфами. Авто: по рабочему ходу.</translation>
    </message>
    <message>
      <source>Auto: 1.5 thread diameters; with a stroke, for the load.</source>
      <translation>Авто: 1,5 диаметра резьбы; если задан рабочий ход — по нагрузке.</translation>
    </message>
    <message>
      <source>Position of the nut</source>
      <translation>Положение гайки</translation>
    </message>
    <message>
      <source>From the screw's lower end to the nut's; the nut turns to stay in mesh. Auto: the middle.</source>
      <translation>От нижнего торца винта до нижнего торца гайки; гайка поворачивается, оставаясь в зацеплении. Авто: посередине.</translation>
    </message>
    <message>
      <source>Available power</source>
      <translation>Располагаемая мощность</translation>
    </message>
    <message>
      <source>Optional: what the screw's drive can give. The power needed is checked against it.</source>
      <translation>Необязательно: мощность, которую может дать привод винта. С ней сравнивается потребная мощность.</translation>
    </message>
    <message>
      <source>Bore of the wheel on the screw</source>
      <translation>Отверстие колеса на винте</translation>
    </message>
    <message>
      <source>The outermost step of the driven end takes it, or the step with the keyway.</source>
      <translation>Этот диаметр получает крайняя ступень приводного конца или ступень со шпоночным пазом.</translation>
    </message>
    <message>
      <source>Along Z, from the drive that drives it. Auto, or 0: with the driven end in its wheel.</source>
      <translation>Вдоль Z, от ведущей передачи. Авто или 0: приводной конец входит в её колесо.</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Посадка</translation>
    </message>
    <message>
      <source>Drive</source>
      <translation>Привод</translation>
    </message>
    <message>
      <source>Wear</source>
      <translation>Износостойкость</translation>
    </message>
    <message>
      <source>Core of the screw</source>
      <translation>Стержень винта</translation>
    </message>
    <message>
      <source>Turns and nut</source>
      <translation>Витки и гайка</translation>
    </message>
    <message>
      <source>Sizes of the parts</source>
      <translation>Размеры деталей</translation>
    </message>
    <message>
      <source>Axial backlash, at most</source>
      <translation>Осевой люфт, не более</translation>
    </message>
    <message>
      <source>Clause 7.5</source>
      <translation>П. 7.5</translation>
    </message>
    <message>
      <source>Friction angle</source>
      <translation>Угол трения</translation>
    </message>
    <message>
      <source>Self-locking</source>
      <translation>Самоторможение</translation>
    </message>
    <message>
      <source>Screw: major diameter</source>
      <translation>Наружный диаметр резьбы винта</translation>
    </message>
    <message>
      <source>Table 7</source>
      <translation>Табл. 7</translation>
    </message>
    <message>
      <source>Screw: pitch diameter</source>
      <translation>Средний диаметр резьбы винта</translation>
    </message>
    <message>
      <source>Screw: minor diameter</source>
      <translation>Внутренний диаметр резьбы винта</translation>
    </message>
    <message>
      <source>Nut: major diameter</source>
      <translation>Наружный диаметр резьбы гайки</translation>
    </message>
    <message>
      <source>Nut: pitch diameter</source>
      <translation>Средний диаметр резьбы гайки</translation>
    </message>
    <message>
      <source>Nut: minor diameter</source>
      <translation>Внутренний диаметр резьбы гайки</translation>
    </message>
    <message>
      <source>Efficiency</source>
      <translation>КПД</translation>
    </message>
    <message>
      <source>Torque to raise the load</source>
      <translation>Вращающий момент при подъёме груза</translation>
    </message>
    <message>
      <source>Torque to lower the load</source>
      <translation>Вращающий момент при опускании груза</translation>
    </message>
    <message>
      <source>Mean pressure over the whole nut</source>
      <translation>Среднее давление по всей гайке</translation>
    </message>
    <message>
      <source>Torque with the thrust bearing</source>
      <translation>Момент с учётом пяты</translation>
    </message>
    <message>
      <source>Efficiency with the thrust bearing</source>
      <translation>КПД с учётом пяты</translation>
    </message>
    <message>
      <source>Force on the handle</source>
      <translation>Усилие на рукоятке</translation>
    </message>
    <message>
      <source>Greatest lead angle that holds</source>
      <translation>Наибольший угол подъёма с самоторможением</translation>
    </message>
    <message>
      <source>First estimate of d2</source>
      <translation>Средний диаметр резьбы по проектному расчёту</translation>
    </message>
    <message>
      <source>Turns that bear</source>
      <translation>Число рабочих витков</translation>
    </message>
    <message>
      <source>Pressure on these turns</source>
      <translation>Давление на рабочих витках</translation>
    </message>
    <message>
      <source>Sliding speed</source>
      <translation>Скорость скольжения</translation>
    </message>
    <message>
      <source>Pressure times speed</source>
      <translation>Произведение давления на скорость</translation>
    </message>
    <message>
      <source>Axial stress</source>
      <translation>Осевое напряжение</translation>
    </message>
    <message>
      <source>Torsion stress</source>
      <translation>Напряжение кручения</translation>
    </message>
    <message>
      <source>Equivalent stress</source>
      <translation>Эквивалентное напряжение</translation>
    </message>
    <message>
      <source>Permitted stress</source>
      <translation>Допускаемое напряжение</translation>
    </message>
    <message>
      <source>Torsion of the journal</source>
      <translation>Напряжение кручения цапфы</translation>
    </message>
    <message>
      <source>Travel of the nut</source>
      <translation>Перемещение гайки</translation>
    </message>
    <message>
      <source>Slenderness</source>
      <translation>Гибкость</translation>
    </message>
    <message>
      <source>Critical stress</source>
      <translation>Критическое напряжение</translation>
    </message>
    <message>
      <source>Safety against buckling</source>
      <translation>Запас устойчивости</translation>
    </message>
    <message>
      <source>Critical speed</source>
      <translation>Критическая частота вращения</translation>
    </message>
    <message>
      <source>Shear of the screw's turns</source>
      <translation>Срез витков винта</translation>
    </message>
    <message>
      <source>Shear of the nut's turns</source>
      <translation>Срез витков гайки</translation>
    </message>
    <message>
      <source>Bending of the nut's turns</source>
      <translation>Изгиб витков гайки</translation>
    </message>
    <message>
      <source>Tension of the nut's body</source>
      <translation>Растяжение тела гайки</translation>
    </message>
    <message>
      <source>Crushing of the flange</source>
      <translation>Смятие фланца</translation>
    </message>
    <message>
      <source>Shear of the flange</source>
      <translation>Срез фланца</translation>
    </message>
    <message>
      <source>Power screw textbooks</source>
      <translation>Учебники: передача винт — гайка</translation>
    </message>
    <message>
      <source>Machine elements: the calculation of sliding screw pairs for wear and strength</source>
      <translation>Детали машин: расчёт передач винт — гайка скольжения на износостойкость и прочность</translation>
    </message>
    <message>
      <source>The method of the textbooks, as reproduced in course programs and projects. No textbook was seen in the original, and it is no standard. It assumes lubrication.</source>
      <translation>Методика учебников в изложении учебных программ и курсовых проектов. С оригиналами не сверена и стандартом не является. Предполагает смазывание.</translation>
    </message>
    <message>
      <source>Sliding materials</source>
      <translation>Антифрикционные материалы</translation>
    </message>
    <message>
      <source>Handbook and makers' data on pressure, speed and friction of bronze, brass and plastics</source>
      <translation>Данные справочников и изготовителей о давлении, скорости и трении для бронзы, латуни и пластмасс</translation>
    </message>
    <message>
      <source>No limit of pressure times speed was seen for a thread. The figures come from tables of pressure by speed, and from plain bearings.</source>
      <translation>Предел произведения давления на скорость для резьбы не найден. Значения получены из таблиц давления по скорости и по подшипникам скольжения.</translation>
    </message>
    <message>
      <source>It can be borne for a short effort.</source>
      <translation>Такое усилие допустимо лишь кратковременно.</translation>
    </message>
    <message>
      <source>OST 1 02556-85</source>
      <translation>ОСТ 1 02556-85</translation>
    </message>
    <message>
      <source>OST 1 02556-85. Trapezoidal thread for the screw pairs of controls</source>
      <translation>ОСТ 1 02556-85. Резьба трапецеидальная для винтовых пар систем управления</translation>
    </message>
    <message>
      <source>GOST 24737</source>
      <translation>ГОСТ 24737</translation>
    </message>
    <message>
      <source>GOST 24737-81. Trapezoidal single-start thread: basic sizes</source>
      <translation>ГОСТ 24737-81. Резьба трапецеидальная однозаходная. Основные размеры</translation>
    </message>
    <message>
      <source>ISO 2904. Metric trapezoidal screw threads: basic dimensions</source>
      <translation>ISO 2904. Резьба метрическая трапецеидальная. Основные размеры</translation>
    </message>
    <message>
      <source>Minor diameter less the print clearance</source>
      <translation>Внутренний диаметр за вычетом зазора для печати</translation>
    </message>
    <message>
      <source>Length in mesh, without the countersinks</source>
      <translation>Длина свинчивания без фасок</translation>
    </message>
    <message>
      <source>Friction angle on the flank</source>
      <translation>Приведённый угол трения</translation>
    </message>
    <message>
      <source>The lead angle is below the friction angle</source>
      <translation>Угол подъёма меньше угла трения</translation>
    </message>
    <message>
      <source>Torque of the thrust bearing</source>
      <translation>Момент трения в упорной опоре</translation>
    </message>
    <message>
      <source>Turns in mesh</source>
      <translation>Число витков в зацеплении</translation>
    </message>
    <message>
      <source>Use a longer nut, or a finer pitch.</source>
      <translation>Возьмите гайку длиннее или шаг мельче.</translation>
    </message>
    <message>
      <source>Use a lower speed, with a longer lead.</source>
      <translation>Снизьте частоту вращения, увеличив ход резьбы.</translation>
    </message>
    <message>
      <source>Use a longer nut, or a lower speed with a longer lead.</source>
      <translation>Удлините гайку или снизьте частоту вращения, увеличив ход резьбы.</translation>
    </message>
    <message>
      <source>Use a finer lead, or add a brake.</source>
      <translation>Уменьшите ход резьбы или добавьте тормоз.</translation>
    </message>
    <message>
      <source>Power needed</source>
      <translation>Потребная мощность</translation>
    </message>
    <message>
      <source>Use a stronger or slower drive, a lower load, or a ball thrust bearing.</source>
      <translation>Возьмите более мощный или более тихоходный привод, снизьте нагрузку или поставьте упорный шарикоподшипник.</translation>
    </message>
    <message>
      <source>Use a longer handle.</source>
      <translation>Удлините рукоятку.</translation>
    </message>
    <message>
      <source>Thread and nut</source>
      <translation>Резьба и гайка</translation>
    </message>
    <message>
      <source>fatigue</source>
      <translation>выносливость</translation>
    </message>
    <message>
      <source>heating</source>
      <translation>нагрев</translation>
    </message>
    <message>
      <source>side loads</source>
      <translation>боковые нагрузки</translation>
    </message>
    <message>
      <source>the bolts of the flange</source>
      <translation>болты фланца</translation>
    </message>
    <message>
      <source>so steep a thread would jam. Use less friction or lead.</source>
      <translation>такая крутая резьба заклинит. Уменьшите трение или ход.</translation>
    </message>
    <message>
      <source>the friction of the thrust bearing</source>
      <translation>трение в упорной опоре</translation>
    </message>
    <message>
      <source>{field} is the field of the mating part. Write {example}, or leave the field out.</source>
      <translation>{field} — поле допуска сопрягаемой детали. Напишите {example} или опустите поле.</translation>
    </message>
    <message>
      <source>the journals leave no thread. Make the screw longer.</source>
      <translation>цапфы не оставляют места резьбе. Удлините винт.</translation>
    </message>
    <message>
      <source>give it a length, or write auto for its diameter to leave it out.</source>
      <translation>задайте длину или напишите «авто» в диаметре, чтобы убрать этот участок.</translation>
    </message>
    <message>
      <source>an undercut needs a collar or a journal beside it. Add one, or choose none.</source>
      <translation>рядом с проточкой нужен бурт или цапфа. Добавьте их или выберите «нет».</translation>
    </message>
    <message>
      <source>a collar must be thicker than the thread. Use at least {least} mm.</source>
      <translation>бурт должен быть толще резьбы. Задайте не менее {least} мм.</translation>
    </message>
    <message>
      <source>a journal must be thinner than the thread's root. Use at most {most} mm.</source>
      <translation>цапфа должна быть тоньше внутреннего диаметра резьбы. Задайте не больше {most} мм.</translation>
    </message>
    <message>
      <source>the steps leave no room for it. Use 0, or at most {most} mm.</source>
      <translation>на ступенях для неё нет места. Задайте 0 или не более {most} мм.</translation>
    </message>
    <message>
      <source>the lead, the pitch and the starts disagree. The number after x is the lead: the pitch times the starts.</source>
      <translation>ход, шаг и число заходов не согласуются. После «x» указывают ход: шаг, умноженный на число заходов.</translation>
    </message>
    <message>
      <source>«{typed}» was read as the trade name of {size}, which has {count} starts.</source>
      <translation>«{typed}» прочитано как торговое обозначение резьбы {size}; число заходов — {count}.</translation>
    </message>
    <message>
      <source>«{typed}» was read as the trade name of {size}.</source>
      <translation>«{typed}» прочитано как торговое название резьбы {size}.</translation>
    </message>
    <message>
      <source>In «{typed}» the last number is the length of engagement.</source>
      <translation>В «{typed}» последнее число — длина свинчивания.</translation>
    </message>
    <message>
      <source>«{typed}» was read as {name}.</source>
      <translation>«{typed}» прочитано как {name}.</translation>
    </message>
    <message>
      <source>The nearest sizes are: {names}.</source>
      <translation>Ближайшие размеры: {names}.</translation>
    </message>
    <message>
      <source>this is not a trapezoidal thread's designation, such as Tr40x7-6e or Tr20x8(P4)LH.</source>
      <translation>это не обозначение трапецеидальной резьбы, такое как Tr40x7-6e или Tr20x8(P4)LH.</translation>
    </message>
    <message>
      <source>A printer's screw is named by its lead: {names}.</source>
      <translation>Винт для принтера называют по ходу: {names}.</translation>
    </message>
    <message>
      <source>the length of engagement must be from 0.1 to 12000 mm.</source>
      <translation>длина свинчивания должна быть от 0,1 до 12000 мм.</translation>
    </message>
    <message>
      <source>the standards cover diameters of 8 to 300 mm and pitches of 1.5 to 44 mm.</source>
      <translation>стандарты охватывают диаметры от 8 до 300 мм и шаги от 1,5 до 44 мм.</translation>
    </message>
    <message>
      <source>the lead must be 1 to {most} whole pitches, as in Tr20x8(P4).</source>
      <translation>ход должен составлять от 1 до {most} целых шагов, как в Tr20x8(P4).</translation>
    </message>
    <message>
      <source>so coarse a pitch leaves the screw no core. For several starts write the pitch too, as in Tr8x8(P2).</source>
      <translation>при таком крупном шаге у винта не остаётся стержня. Для многозаходной резьбы укажите и шаг, например Tr8x8(P2).</translation>
    </message>
    <message>
      <source>the tolerance field of a screw is one of {screw}; of a nut, one of {nut}. A fit is written nut over screw, as in 7H/6e.</source>
      <translation>поля допуска винта: {screw}; гайки: {nut}. В посадке сначала пишут гайку, затем винт, как в 7H/6e.</translation>
    </message>
    <message>
      <source>Thinnest step of the driven end</source>
      <translation>Самая тонкая ступень приводного конца</translation>
    </message>
    <message>
      <source>Permitted torsion</source>
      <translation>Допускаемое напряжение кручения</translation>
    </message>
    <message>
      <source>Length of both plain ends</source>
      <translation>Длина обоих гладких концов</translation>
    </message>
    <message>
      <source>Length of the longer plain end</source>
      <translation>Длина большего из гладких концов</translation>
    </message>
    <message>
      <source>Least length of a nut that holds the screw straight</source>
      <translation>Наименьшая длина гайки, при которой она служит заделкой</translation>
    </message>
    <message>
      <source>Critical stress by Euler</source>
      <translation>Критическое напряжение по Эйлеру</translation>
    </message>
    <message>
      <source>Critical stress by the line of Tetmajer and Yasinsky</source>
      <translation>Критическое напряжение по Тетмайеру — Ясинскому</translation>
    </message>
    <message>
      <source>Constant of the end fixing</source>
      <translation>Постоянная закрепления концов</translation>
    </message>
    <message>
      <source>Width of a turn at its root</source>
      <translation>Толщина витка у основания</translation>
    </message>
    <message>
      <source>Screw: permitted shear</source>
      <translation>Допускаемое напряжение среза для винта</translation>
    </message>
    <message>
      <source>Value that no source allows</source>
      <translation>Значение, выше которого не допускает ни один источник</translation>
    </message>
    <message>
      <source>Use a longer nut, or a larger thread.</source>
      <translation>Удлините гайку или возьмите резьбу крупнее.</translation>
    </message>
    <message>
      <source>Use a larger thread, a shorter screw, or stiffer ends.</source>
      <translation>Возьмите резьбу крупнее, винт короче или опоры жёстче.</translation>
    </message>
    <message>
      <source>Make the nut or its flange thicker.</source>
      <translation>Утолстите гайку или её фланец.</translation>
    </message>
    <message>
      <source>Strength of the core</source>
      <translation>Прочность стержня</translation>
    </message>
    <message>
      <source>Use a larger thread.</source>
      <translation>Возьмите резьбу крупнее.</translation>
    </message>
    <message>
      <source>Use a thicker journal, or say that the screw is driven at its other end.</source>
      <translation>Увеличьте диаметр цапфы или укажите, что винт приводится с другого конца.</translation>
    </message>
    <message>
      <source>Make the screw longer.</source>
      <translation>Удлините винт.</translation>
    </message>
    <message>
      <source>Length of the nut as a fixed end</source>
      <translation>Длина гайки, служащей заделкой</translation>
    </message>
    <message>
      <source>A shorter nut acts as a pinned end. Lengthen it, or guide the screw.</source>
      <translation>Более короткая гайка работает как шарнир. Удлините её или добавьте направляющую винта.</translation>
    </message>
    <message>
      <source>the journals in bending and compression</source>
      <translation>изгиб и сжатие цапф</translation>
    </message>
    <message>
      <source>Stability of the screw</source>
      <translation>Устойчивость винта</translation>
    </message>
    <message>
      <source>GOST 2475-88 (one source)</source>
      <translation>ГОСТ 2475-88 (один источник)</translation>
    </message>
    <message>
      <source>The OST is not meant for this size, field or class, so GOST is in force.</source>
      <translation>ОСТ не предназначен для этого размера, поля допуска или класса, поэтому действует ГОСТ.</translation>
    </message>
    <message>
      <source>thread profile</source>
      <translation>профиль резьбы</translation>
    </message>
    <message>
      <source>a thread may have at most {count} turns, which is {most} mm at this pitch.</source>
      <translation>в резьбе может быть не больше {count} витков, то есть {most} мм при этом шаге.</translation>
    </message>
    <message>
      <source>{size} has one start of pitch {pitch} mm. A screw sold under this name is usually {usual}.</source>
      <translation>{size} — однозаходная резьба с шагом {pitch} мм. Под этим названием обычно продают винт {usual}.</translation>
    </message>
    <message>
      <source>The designation's length of engagement is replaced by {size} mm.</source>
      <translation>Длина свинчивания из обозначения заменена на {size} мм.</translation>
    </message>
    <message>
      <source>The designation names {named}, but {chosen} is chosen and is in force.</source>
      <translation>В обозначении назван {named}, но выбран и действует {chosen}.</translation>
    </message>
    <message>
      <source>it would not lie on the flanks. Use {least} to {most} mm.</source>
      <translation>она не ляжет на боковые стороны. Задайте от {least} до {most} мм.</translation>
    </message>
    <message>
      <source>These wires may sink below the crests. Use thicker ones.</source>
      <translation>Эти проволочки могут утонуть ниже вершин резьбы. Возьмите потолще.</translation>
    </message>
    <message>
      <source>Table 2 allows {least} to {most} mm at this pitch.</source>
      <translation>при этом шаге табл. 2 допускает от {least} до {most} мм.</translation>
    </message>
    <message>
      <source>the standard allows at most {most} mm.</source>
      <translation>стандарт допускает не более {most} мм.</translation>
    </message>
    <message>
      <source>the standard has no limits for this thread. Choose nominal.</source>
      <translation>для этой резьбы в стандарте нет отклонений. Выберите номинальный размер.</translation>
    </message>
    <message>
      <source>so coarse a field leaves no crest. Choose nominal.</source>
      <translation>при столь грубом поле не остаётся вершины. Выберите номинальный размер.</translation>
    </message>
    <message>
      <source>it leaves the thread no crest. Use at most {most} mm.</source>
      <translation>у резьбы не остаётся вершины. Задайте не больше {most} мм.</translation>
    </message>
    <message>
      <source>it must leave some thread and some end face. Use 0, or 0.05 to {most} mm.</source>
      <translation>должны остаться и резьба, и торец. Задайте 0 или от 0,05 до {most} мм.</translation>
    </message>
    <message>
      <source>Ends of the thread</source>
      <translation>Концы резьбы</translation>
    </message>
    <message>
      <source>Auto: by GOST 10549-80, unconfirmed.</source>
      <translation>Авто: по ГОСТ 10549-80, не подтверждено.</translation>
    </message>
    <message>
      <source>The undercut's sizes are recalled from GOST 10549-80, and are unconfirmed.</source>
      <translation>Размеры проточки взяты из ГОСТ 10549-80 по памяти и не подтверждены.</translation>
    </message>
    <message>
      <source>it must clear the thread's root. Use at least {least} mm.</source>
      <translation>она должна быть глубже впадины резьбы. Задайте не менее {least} мм.</translation>
    </message>
    <message>
      <source>it must clear the thread's root. Use at most {most} mm.</source>
      <translation>она должна быть глубже впадины резьбы. Задайте не более {most} мм.</translation>
    </message>
    <message>
      <source>a closed spur or helical stage: 0.96 to 0.98</source>
      <translation>закрытая цилиндрическая ступень: от 0,96 до 0,98</translation>
    </message>
    <message>
      <source>a coupling: 0.98 to 0.99</source>
      <translation>муфта: от 0,98 до 0,99</translation>
    </message>
    <message>
      <source>a worm with four starts: 0.80 to 0.95</source>
      <translation>четырёхзаходный червяк: от 0,80 до 0,95</translation>
    </message>
    <message>
      <source>a worm with two starts: 0.75 to 0.85</source>
      <translation>двухзаходный червяк: от 0,75 до 0,85</translation>
    </message>
    <message>
      <source>a worm with one start: 0.70 to 0.75</source>
      <translation>однозаходный червяк: от 0,70 до 0,75</translation>
    </message>
    <message>
      <source>belt drive</source>
      <translation>ремённая передача</translation>
    </message>
    <message>
      <source>chain drive</source>
      <translation>цепная передача</translation>
    </message>
    <message>
      <source>gear reducer</source>
      <translation>зубчатый редуктор</translation>
    </message>
    <message>
      <source>worm reducer</source>
      <translation>червячный редуктор</translation>
    </message>
    <message>
      <source>coupling</source>
      <translation>муфта</translation>
    </message>
    <message>
      <source>Stage {number}</source>
      <translation>Ступень {number}</translation>
    </message>
    <message>
      <source>Turn of the motor</source>
      <translation>Поворот вала двигателя</translation>
    </message>
    <message>
      <source>Power of the machine</source>
      <translation>Мощность рабочей машины</translation>
    </message>
    <message>
      <source>On its shaft. Or give the pull and the velocity.</source>
      <translation>На её валу. Или задайте тяговое усилие и скорость.</translation>
    </message>
    <message>
      <source>Speed of the machine</source>
      <translation>Частота вращения рабочего вала</translation>
    </message>
    <message>
      <source>Of its shaft. Or give the velocity and the drum.</source>
      <translation>Или задайте скорость и диаметр барабана.</translation>
    </message>
    <message>
      <source>Pull of the machine</source>
      <translation>Тяговое усилие</translation>
    </message>
    <message>
      <source>Of the conveyor's belt, chain or rope.</source>
      <translation>На ленте, тяговой цепи или канате.</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Скорость</translation>
    </message>
    <message>
      <source>Diameter of the drum</source>
      <translation>Диаметр барабана</translation>
    </message>
    <message>
      <source>Or a sprocket's pitch diameter.</source>
      <translation>Или делительный диаметр тяговой звёздочки.</translation>
    </message>
    <message>
      <source>Auto: the least АИР motor that is strong enough.</source>
      <translation>Авто: наименьший двигатель АИР достаточной мощности.</translation>
    </message>
    <message>
      <source>Synchronous speed</source>
      <translation>Синхронная частота</translation>
    </message>
    <message>
      <source>Auto: 1500 or 1000 rpm, where the stages' usual ratios allow it.</source>
      <translation>Авто: 1500 или 1000 об/мин, если позволяют обычные передаточные числа ступеней.</translation>
    </message>
    <message>
      <source>Rated power</source>
      <translation>Номинальная мощность</translation>
    </message>
    <message>
      <source>From the nameplate, for another motor.</source>
      <translation>С таблички, для другого двигателя.</translation>
    </message>
    <message>
      <source>Rated speed</source>
      <translation>Номинальная частота вращения</translation>
    </message>
    <message>
      <source>Diameter of the motor's shaft</source>
      <translation>Диаметр вала двигателя</translation>
    </message>
    <message>
      <source>0 for no bore.</source>
      <translation>0 — без отверстия.</translation>
    </message>
    <message>
      <source>Rate for the motor's full power</source>
      <translation>Считать на полную мощность двигателя</translation>
    </message>
    <message>
      <source>For a machine that may jam. Otherwise the stages are rated for the power that is needed.</source>
      <translation>Для машины, которую может заклинить. Иначе ступени рассчитываются на требуемую мощность.</translation>
    </message>
    <message>
      <source>Duty of the belts</source>
      <translation>Режим работы ремней</translation>
    </message>
    <message>
      <source>Load on the chains</source>
      <translation>Нагрузка на цепи</translation>
    </message>
    <message>
      <source>Chains to choose among</source>
      <translation>Из каких цепей выбирать</translation>
    </message>
    <message>
      <source>Permitted overload of the motor</source>
      <translation>Допускаемая перегрузка двигателя</translation>
    </message>
    <message>
      <source>Some course books allow 5 to 8 % under a steady load.</source>
      <translation>Некоторые пособия допускают от 5 до 8 % при постоянной нагрузке.</translation>
    </message>
    <message>
      <source>Permitted error of the speed</source>
      <translation>Допускаемое отклонение частоты вращения</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Вид</translation>
    </message>
    <message>
      <source>List the stages from the motor to the machine.</source>
      <translation>Перечислите ступени от двигателя к машине.</translation>
    </message>
    <message>
      <source>Auto: its share of the total ratio.</source>
      <translation>Авто: по разбивке общего передаточного числа.</translation>
    </message>
    <message>
      <source>With the bearings of the shaft that it drives. Auto: the course books' usual one.</source>
      <translation>С учётом подшипников ведомого вала. Авто: обычное значение по учебным пособиям.</translation>
    </message>
    <message>
      <source>Diameter of the shaft that it drives</source>
      <translation>Диаметр ведомого вала</translation>
    </message>
    <message>
      <source>The bore of the wheels on it; 0 for none. Auto: the least that holds, with its key.</source>
      <translation>Отверстие колёс на нём; 0 — без отверстия. Авто: наименьший по прочности вала и шпонки.</translation>
    </message>
    <message>
      <source>Along Z, from the stage before. Auto, or 0: clear of it.</source>
      <translation>По Z, от предыдущей ступени. Авто или 0: так, чтобы её не задевать.</translation>
    </message>
    <message>
      <source>Anticlockwise from X. It only places the model.</source>
      <translation>Против часовой стрелки от оси X. Влияет только на положение модели.</translation>
    </message>
    <message>
      <source>list 1 to 6 stages, each a kind or (kind, ratio, efficiency), such as ["belt", ("reducer", 4, 0.96), "chain"].</source>
      <translation>перечислите от 1 до 6 ступеней: вид или (вид, передаточное число, КПД), например ["belt", ("reducer", 4, 0.96), "chain"].</translation>
    </message>
    <message>
      <source>Stages</source>
      <translation>Ступени</translation>
    </message>
    <message>
      <source>it follows from the pull. Clear one of the two.</source>
      <translation>она следует из тягового усилия. Очистите одно из двух полей.</translation>
    </message>
    <message>
      <source>it follows from the drum. Clear one of the two.</source>
      <translation>она следует из диаметра барабана. Очистите одно из двух полей.</translation>
    </message>
    <message>
      <source>a pull or a drum needs it. Give it, such as 1.2 m/s.</source>
      <translation>она нужна при заданном усилии или барабане. Задайте её, например 1,2 м/с.</translation>
    </message>
    <message>
      <source>give it, or the pull and the velocity.</source>
      <translation>задайте её либо тяговое усилие и скорость.</translation>
    </message>
    <message>
      <source>give it, or the velocity and the drum.</source>
      <translation>задайте её либо скорость и диаметр барабана.</translation>
    </message>
    <message>
      <source>a train needs a stage, if only a coupling.</source>
      <translation>приводу нужна ступень, хотя бы муфта.</translation>
    </message>
    <message>
      <source>a coupling's is 1. Write auto.</source>
      <translation>у муфты оно равно 1. Напишите «авто».</translation>
    </message>
    <message>
      <source>no АИР motor of the table has it. Give both its power and its speed.</source>
      <translation>такого двигателя АИР в таблице нет. Задайте и его мощность, и частоту вращения.</translation>
    </message>
    <message>
      <source>the motor that is given has another. Write auto.</source>
      <translation>у заданного двигателя она другая. Напишите «авто».</translation>
    </message>
    <message>
      <source>the motor must give {needed} kW, and the АИР motors of the table end at {most} kW. Give a larger motor's rated power and speed.</source>
      <translation>от двигателя требуется {needed} кВт, а двигатели АИР в таблице — до {most} кВт. Задайте номинальные мощность и частоту вращения более мощного двигателя.</translation>
    </message>
    <message>
      <source>the nearest that these stages give is {speed} rpm, from a motor of {motor} rpm.</source>
      <translation>ближайшее, что дают эти ступени, — {speed} об/мин при двигателе на {motor} об/мин.</translation>
    </message>
    <message>
      <source>Put a belt or a chain stage in the place of a reducer.</source>
      <translation>Замените редуктор ремённой или цепной ступенью.</translation>
    </message>
    <message>
      <source>Remove a stage, or lower a ratio that is given.</source>
      <translation>Уберите ступень или уменьшите заданное передаточное число.</translation>
    </message>
    <message>
      <source>Add a belt stage, which will speed up.</source>
      <translation>Добавьте ремённую ступень: она будет повышающей.</translation>
    </message>
    <message>
      <source>Add a belt or a chain stage, which can have any ratio.</source>
      <translation>Добавьте ремённую или цепную ступень: у неё может быть любое передаточное число.</translation>
    </message>
    <message>
      <source>Add a chain stage with a ratio of about {ratio}.</source>
      <translation>Добавьте цепную ступень с передаточным числом около {ratio}.</translation>
    </message>
    <message>
      <source>Add a reducer with a ratio of about {ratio}.</source>
      <translation>Добавьте редуктор с передаточным числом около {ratio}.</translation>
    </message>
    <message>
      <source>Add reducers with a ratio of about {ratio} in all.</source>
      <translation>Добавьте редукторы с общим передаточным числом около {ratio}.</translation>
    </message>
    <message>
      <source>It must take the place of another stage.</source>
      <translation>Для этого придётся заменить одну из ступеней.</translation>
    </message>
    <message>
      <source>Some shafts are those of bought units: {numbers}. Their bores are only chosen for the torque, so give their real diameters before the wheels are bored.</source>
      <translation>Валы покупных узлов: {numbers}. Отверстия колёс на них подобраны только по моменту: перед расточкой задайте действительные диаметры этих валов.</translation>
    </message>
    <message>
      <source>The velocity is not used without a pull or a drum.</source>
      <translation>Без тягового усилия или барабана скорость не используется.</translation>
    </message>
    <message>
      <source>{speed} rpm is a synchronous speed. An induction motor turns a few per cent slower: give the speed on its nameplate.</source>
      <translation>{speed} об/мин — синхронная частота. Асинхронный двигатель вращается на несколько процентов медленнее: задайте частоту с его таблички.</translation>
    </message>
    <message>
      <source>{name} has a shaft of {listed} mm, and not of {shaft} mm. Write auto for the motor's shaft, unless you have measured it.</source>
      <translation>Диаметр вала {name} — {listed} мм, а не {shaft} мм. Если вы не измеряли вал, напишите для него «авто».</translation>
    </message>
    <message>
      <source>Its ratio of {ratio} is above the usual {most}. Add a stage.</source>
      <translation>Передаточное число {ratio} больше обычного {most}. Добавьте ступень.</translation>
    </message>
    <message>
      <source>Its ratio of {ratio} is below the usual {least}. Fewer stages may do.</source>
      <translation>Передаточное число {ratio} меньше обычного {least}. Возможно, хватит меньшего числа ступеней.</translation>
    </message>
    <message>
      <source>Its ratio of {ratio} is far from the usual {least} to {most}.</source>
      <translation>Передаточное число {ratio} далеко от обычных значений от {least} до {most}.</translation>
    </message>
    <message>
      <source>It is rated with its own «{name}»: {own}, where the train has {usual}.</source>
      <translation>Рассчитана с собственным значением «{name}»: {own}, тогда как у привода — {usual}.</translation>
    </message>
    <message>
      <source>It was deleted from the document, and is rated as it was. «Add parts, sketches and sheets» brings it back.</source>
      <translation>Удалена из документа и рассчитана такой, какой была. Вернуть её можно командой «Добавить детали, эскизы и таблицы».</translation>
    </message>
    <message>
      <source>The motor and what is bought are only sketched, on one axis and not to size.</source>
      <translation>Двигатель и покупные узлы показаны условно: соосными и не в натуральных размерах.</translation>
    </message>
    <message>
      <source>A reducer's efficiency is assumed. Give that of its catalogue.</source>
      <translation>КПД редуктора принят ориентировочно. Задайте значение из каталога.</translation>
    </message>
    <message>
      <source>The speeds leave out the slip of the belts.</source>
      <translation>Частоты вращения даны без учёта скольжения ремней.</translation>
    </message>
    <message>
      <source>Overall efficiency</source>
      <translation>Общий КПД</translation>
    </message>
    <message>
      <source>Power needed of the motor</source>
      <translation>Требуемая мощность двигателя</translation>
    </message>
    <message>
      <source>Total ratio needed</source>
      <translation>Требуемое общее передаточное число</translation>
    </message>
    <message>
      <source>Power on shaft 0</source>
      <translation>Мощность на валу 0</translation>
    </message>
    <message>
      <source>Speed of shaft 0</source>
      <translation>Частота вращения вала 0</translation>
    </message>
    <message>
      <source>Torque on shaft 0</source>
      <translation>Момент на валу 0</translation>
    </message>
    <message>
      <source>Diameter of shaft 0</source>
      <translation>Диаметр вала 0</translation>
    </message>
    <message>
      <source>Total ratio</source>
      <translation>Общее передаточное число</translation>
    </message>
    <message>
      <source>Error of the speed</source>
      <translation>Отклонение частоты вращения</translation>
    </message>
    <message>
      <source>Power that it takes</source>
      <translation>Мощность на входе</translation>
    </message>
    <message>
      <source>Power on the shaft that it drives</source>
      <translation>Мощность на ведомом валу</translation>
    </message>
    <message>
      <source>Speed of that shaft</source>
      <translation>Частота вращения этого вала</translation>
    </message>
    <message>
      <source>Torque on that shaft</source>
      <translation>Момент на этом валу</translation>
    </message>
    <message>
      <source>Diameter of that shaft</source>
      <translation>Диаметр этого вала</translation>
    </message>
    <message>
      <source>motor</source>
      <translation>двигатель</translation>
    </message>
    <message>
      <source>It has an error, and keeps its old shape.</source>
      <translation>В детали ошибка, и её форма осталась прежней.</translation>
    </message>
    <message>
      <source>it cannot be made for {power} kW at {speed} rpm. {reason} Or change the stages' order.</source>
      <translation>её не удаётся рассчитать на {power} кВт при {speed} об/мин. {reason} Или измените порядок ступеней.</translation>
    </message>
    <message>
      <source>АИР motors</source>
      <translation>Двигатели АИР</translation>
    </message>
    <message>
      <source>Three-phase induction motors of the АИР series: rated data</source>
      <translation>Двигатели асинхронные трёхфазные серии АИР: номинальные данные</translation>
    </message>
    <message>
      <source>From one secondary source. The nameplate rules.</source>
      <translation>По одному вторичному источнику. Решающими являются данные таблички.</translation>
    </message>
    <message>
      <source>Power that the motor may give</source>
      <translation>Допускаемая мощность двигателя</translation>
    </message>
    <message>
      <source>Take a larger motor, or leave it automatic.</source>
      <translation>Возьмите более мощный двигатель или оставьте автоматический выбор.</translation>
    </message>
    <message>
      <source>Leave the ratio of a belt or a chain stage automatic, add such a stage, or permit more.</source>
      <translation>Оставьте автоматическим передаточное число ремённой или цепной ступени либо добавьте такую ступень.</translation>
    </message>
    <message>
      <source>Stage {number} ({kind})</source>
      <translation>Ступень {number} ({kind})</translation>
    </message>
    <message>
      <source>stage {number}, {kind}</source>
      <translation>ступень {number}, {kind}</translation>
    </message>
    <message>
      <source>What the machine needs</source>
      <translation>Требования рабочей машины</translation>
    </message>
    <message>
      <source>Efficiency without bearings</source>
      <translation>КПД без подшипников</translation>
    </message>
    <message>
      <source>{count} gear stages are assumed for this ratio</source>
      <translation>принятое число зубчатых ступеней: {count}</translation>
    </message>
    <message>
      <source>as on its nameplate</source>
      <translation>по данным таблички</translation>
    </message>
    <message>
      <source>set on the stage itself</source>
      <translation>задано в самой ступени</translation>
    </message>
    <message>
      <source>from the standard series</source>
      <translation>из стандартного ряда</translation>
    </message>
    <message>
      <source>its share; {low} to {high} is usual</source>
      <translation>по разбивке; обычно от {low} до {high}</translation>
    </message>
    <message>
      <source>all that the others leave</source>
      <translation>остаток после других ступеней</translation>
    </message>
    <message>
      <source>with the wheels that its own calculation takes</source>
      <translation>при колёсах, принятых в её расчёте</translation>
    </message>
    <message>
      <source>Shaft 0, the motor's</source>
      <translation>Вал 0 — вал двигателя</translation>
    </message>
    <message>
      <source>the power that is needed</source>
      <translation>требуемая мощность</translation>
    </message>
    <message>
      <source>the motor's full power</source>
      <translation>полная мощность двигателя</translation>
    </message>
    <message>
      <source>Shaft {number}, after stage {number}</source>
      <translation>Вал {number} — после ступени {number}</translation>
    </message>
    <message>
      <source>the motor's starting torque</source>
      <translation>пусковой момент двигателя</translation>
    </message>
    <message>
      <source>bought reducers and couplings</source>
      <translation>покупные редукторы и муфты</translation>
    </message>
    <message>
      <source>Ratios</source>
      <translation>Передаточные числа</translation>
    </message>
    <message>
      <source>The design fails its checks: {names}. Do not make it.</source>
      <translation>Условия расчёта не выполнены: {names}. В производство не передавать.</translation>
    </message>
    <message>
      <source>The drive is not checked for strength: no load was given.</source>
      <translation>Передача на прочность не проверена: нагрузка не задана.</translation>
    </message>
    <message>
      <source>The load of {load} is assumed: nobody gave it.</source>
      <translation>Нагрузка {load} не задана, а принята условно.</translation>
    </message>
    <message>
      <source>Item {numbers}: no bore is given. Machine it to suit the shaft; the seat and the key are not checked.</source>
      <translation>Поз. {numbers}: посадочное отверстие не задано. Обработать по валу; посадка и шпонка не проверены.</translation>
    </message>
    <message>
      <source>{name}: deleted from the model, and not listed.</source>
      <translation>{name}: деталь удалена из модели и в спецификацию не внесена.</translation>
    </message>
    <message>
      <source>checks failed</source>
      <translation>условия не выполнены</translation>
    </message>
    <message>
      <source>load assumed</source>
      <translation>нагрузка условная</translation>
    </message>
    <message>
      <source>with remarks</source>
      <translation>есть замечания</translation>
    </message>
    <message>
      <source>The mass is without the motor.</source>
      <translation>Масса указана без электродвигателя.</translation>
    </message>
    <message>
      <source>Chain {name}</source>
      <translation>Цепь {name}</translation>
    </message>
    <message>
      <source>{count} links</source>
      <translation>звеньев: {count}</translation>
    </message>
    <message>
      <source>Item {number} alone cannot give the whole take-up, a path of {least} to {most} mm. Let another shaft move too.</source>
      <translation>Перемещение поз. {number} не обеспечивает всей регулировки (длина контура от {least} до {most} мм). Предусмотреть перемещение ещё одного вала.</translation>
    </message>
    <message>
      <source>Belt {name}</source>
      <translation>Ремень {name}</translation>
    </message>
    <message>
      <source>from one set</source>
      <translation>из одного комплекта</translation>
    </message>
    <message>
      <source>ABCDEFGHJK</source>
      <translation>АБВГДЕЖИКЛ</translation>
    </message>
    <message>
      <source>Travel {size}</source>
      <translation>Ход {size}</translation>
    </message>
    <message>
      <source>cut from bar</source>
      <translation>из прутка</translation>
    </message>
    <message>
      <source>cut to fit</source>
      <translation>по месту</translation>
    </message>
    <message>
      <source>Set screw {thread}×{length} GOST 1477-93</source>
      <translation>Винт {thread}×{length} ГОСТ 1477-93</translation>
    </message>
    <message>
      <source>to confirm</source>
      <translation>уточнить</translation>
    </message>
    <message>
      <source>Electric motor {name}</source>
      <translation>Электродвигатель {name}</translation>
    </message>
    <message>
      <source>Documentation</source>
      <translation>Документация</translation>
    </message>
    <message>
      <source>Detail parts</source>
      <translation>Детали</translation>
    </message>
    <message>
      <source>Standard items</source>
      <translation>Стандартные изделия</translation>
    </message>
    <message>
      <source>Other items</source>
      <translation>Прочие изделия</translation>
    </message>
    <message>
      <source>V-belt drive</source>
      <translation>Передача клиноремённая</translation>
    </message>
    <message>
      <source>Multi-pulley V-belt drive</source>
      <translation>Передача клиноремённая многошкивная</translation>
    </message>
    <message>
      <source>Roller chain drive</source>
      <translation>Передача цепная</translation>
    </message>
    <message>
      <source>Multi-sprocket roller chain drive</source>
      <translation>Передача цепная многозвёздочная</translation>
    </message>
    <message>
      <source>Screw and nut pair</source>
      <translation>Пара винтовая</translation>
    </message>
    <message>
      <source>Drive train</source>
      <translation>Привод</translation>
    </message>
    <message>
      <source>Driving sprocket</source>
      <translation>Звёздочка ведущая</translation>
    </message>
    <message>
      <source>Driving pulley</source>
      <translation>Шкив ведущий</translation>
    </message>
    <message>
      <source>Trapezoidal screw</source>
      <translation>Винт ходовой</translation>
    </message>
    <message>
      <source>Nut</source>
      <translation>Гайка</translation>
    </message>
    <message>
      <source>Driven sprocket</source>
      <translation>Звёздочка ведомая</translation>
    </message>
    <message>
      <source>Driven pulley</source>
      <translation>Шкив ведомый</translation>
    </message>
    <message>
      <source>Driven pulley {number}</source>
      <translation>Шкив ведомый {number}</translation>
    </message>
    <message>
      <source>Tensioning idler {number}</source>
      <translation>Ролик натяжной {number}</translation>
    </message>
    <message>
      <source>Guide idler {number}</source>
      <translation>Ролик обводной {number}</translation>
    </message>
    <message>
      <source>Driven sprocket {number}</source>
      <translation>Звёздочка ведомая {number}</translation>
    </message>
    <message>
      <source>Tensioning sprocket {number}</source>
      <translation>Звёздочка натяжная {number}</translation>
    </message>
    <message>
      <source>Guide sprocket {number}</source>
      <translation>Звёздочка обводная {number}</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Формат</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Зона</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Поз.</translation>
    </message>
    <message>
      <source>Name of the part</source>
      <translation>Наименование</translation>
    </message>
    <message>
      <source>Qty</source>
      <translation>Кол.</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Примечание</translation>
    </message>
    <message>
      <source>ND</source>
      <translation>БЧ</translation>
    </message>
    <message>
      <source>Assembly drawing</source>
      <translation>Сборочный чертёж</translation>
    </message>
    <message>
      <source>Calculation note</source>
      <translation>Расчёт</translation>
    </message>
    <message>
      <source>Item {number}</source>
      <translation>Поз. {number}</translation>
    </message>
    <message>
      <source>Technical requirements</source>
      <translation>Технические требования</translation>
    </message>
    <message>
      <source>Technical data</source>
      <translation>Техническая характеристика</translation>
    </message>
    <message>
      <source>ATTENTION</source>
      <translation>ВНИМАНИЕ</translation>
    </message>
    <message>
      <source>* Sizes for reference.</source>
      <translation>* Размеры для справок.</translation>
    </message>
    <message>
      <source>Other views are left out: they need a larger format.</source>
      <translation>Остальные изображения не показаны: для них нужен больший формат.</translation>
    </message>
    <message>
      <source>Design load: {load}.</source>
      <translation>Расчётная нагрузка: {load}.</translation>
    </message>
    <message>
      <source>Item {number} drives, in either direction.</source>
      <translation>Ведущее звено — поз. {number}, вращение реверсивное.</translation>
    </message>
    <message>
      <source>Item {number} drives, anticlockwise in the main view.</source>
      <translation>Ведущее звено — поз. {number}, вращение против часовой стрелки (на главном виде).</translation>
    </message>
    <message>
      <source>Item {number} drives, clockwise in the main view.</source>
      <translation>Ведущее звено — поз. {number}, вращение по часовой стрелке (на главном виде).</translation>
    </message>
    <message>
      <source>Bore of item {number}: {shape}.</source>
      <translation>Отверстие детали поз. {number}: {shape}.</translation>
    </message>
    <message>
      <source>Shafts in thin lines are not part of the drive.</source>
      <translation>Валы, показанные тонкими линиями, в состав передачи не входят.</translation>
    </message>
    <message>
      <source>Item {wheel} sits on the shaft of the motor, item {motor}, which is not drawn to scale.</source>
      <translation>Деталь поз. {wheel} установить на вал электродвигателя поз. {motor} (показан условно).</translation>
    </message>
    <message>
      <source>Other shafts, in thin lines, are not part of the drive.</source>
      <translation>Остальные валы, показанные тонкими линиями, в состав передачи не входят.</translation>
    </message>
    <message>
      <source>Set the shafts parallel, and the pulleys' grooves in one plane.</source>
      <translation>Валы установить параллельно, канавки шкивов — в одной плоскости.</translation>
    </message>
    <message>
      <source>Fit and replace the belts as a matched set.</source>
      <translation>Ремни устанавливать и заменять комплектом, подобранным по длине.</translation>
    </message>
    <message>
      <source>Guard the drive.</source>
      <translation>Передачу закрыть ограждением.</translation>
    </message>
    <message>
      <source>Tension each belt to {tension} N: a force of {force} N in the middle of the {span} mm span must deflect it by {deflection} mm.</source>
      <translation>Натяжение ветви каждого ремня {tension} Н: под силой {force} Н, приложенной посередине ветви длиной {span} мм, прогиб должен быть {deflection} мм.</translation>
    </message>
    <message>
      <source>For a new belt the force is {least} to {most} N.</source>
      <translation>Для нового ремня сила от {least} до {most} Н.</translation>
    </message>
    <message>
      <source>The centre distance must be adjustable from {least} to {most} mm.</source>
      <translation>Обеспечить регулировку межосевого расстояния от {least} до {most} мм.</translation>
    </message>
    <message>
      <source>The idler that the calculation allows for is not shown.</source>
      <translation>Натяжной ролик, учтённый в расчёте, не показан.</translation>
    </message>
    <message>
      <source>No pulley is named to tension. The path must be adjustable from {least} to {most} mm.</source>
      <translation>Натяжной шкив не назначен. Обеспечить регулировку длины контура от {least} до {most} мм.</translation>
    </message>
    <message>
      <source>Item {number} tensions the belts. From the place shown it must move {slack} mm to slacken them, and {taut} mm to tighten them.</source>
      <translation>Ремни натягивать перемещением поз. {number}. Ход от показанного положения: {slack} мм на ослабление, {taut} мм на натяжение.</translation>
    </message>
    <message>
      <source>Item {number}: {speed} rpm; load on the shaft {force} N.</source>
      <translation>Поз. {number}: частота вращения {speed} об/мин; нагрузка на вал {force} Н.</translation>
    </message>
    <message>
      <source>Item {number}: {speed} rpm.</source>
      <translation>Поз. {number}: {speed} об/мин.</translation>
    </message>
    <message>
      <source>Teeth: {small} and {large}.</source>
      <translation>Числа зубьев звёздочек: {small} и {large}.</translation>
    </message>
    <message>
      <source>Set the shafts {size} mm apart, so that the chain sags.</source>
      <translation>Монтажное межосевое расстояние {size} мм (с учётом провисания цепи).</translation>
    </message>
    <message>
      <source>The drive has no take-up.</source>
      <translation>Регулировка натяжения не предусмотрена.</translation>
    </message>
    <message>
      <source>Teeth: {teeth}.</source>
      <translation>Числа зубьев: {teeth}.</translation>
    </message>
    <message>
      <source>Item {number} tensions the chain, which is shown taut. From there it must move {slack} mm to slacken the chain, and {taut} mm to take up its wear.</source>
      <translation>Цепь натягивать перемещением поз. {number}; она показана натянутой. Ход от показанного положения: {slack} мм на ослабление, {taut} мм на компенсацию износа.</translation>
    </message>
    <message>
      <source>Tension the chain so that the middle of the {span} mm slack span moves {play} mm in all.</source>
      <translation>Цепь натянуть так, чтобы полный свободный ход середины ведомой ветви длиной {span} мм составлял {play} мм.</translation>
    </message>
    <message>
      <source>Lubrication: {name}.</source>
      <translation>Смазывание: {name}.</translation>
    </message>
    <message>
      <source>Set the shafts parallel, and the sprockets' teeth in one plane.</source>
      <translation>Валы установить параллельно, венцы звёздочек — в одной плоскости.</translation>
    </message>
    <message>
      <source>Turned clockwise as seen from the right, the screw moves the nut to the left.</source>
      <translation>При вращении винта по часовой стрелке (если смотреть справа) гайка перемещается влево.</translation>
    </message>
    <message>
      <source>Turned clockwise as seen from the right, the screw moves the nut to the right.</source>
      <translation>При вращении винта по часовой стрелке (если смотреть справа) гайка перемещается вправо.</translation>
    </message>
    <message>
      <source>Travel in one turn</source>
      <translation>Перемещение за один оборот</translation>
    </message>
    <message>
      <source>Torque on the screw</source>
      <translation>Момент на винте</translation>
    </message>
    <message>
      <source>Lubricate the thread before assembly.</source>
      <translation>Резьбу перед сборкой смазать.</translation>
    </message>
    <message>
      <source>The nut must run along the whole thread without binding.</source>
      <translation>Гайка должна перемещаться по всей длине резьбы плавно, без заеданий.</translation>
    </message>
    <message>
      <source>Rev.</source>
      <translation>Изм.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Лист</translation>
    </message>
    <message>
      <source>Document</source>
      <translation>№ докум.</translation>
    </message>
    <message>
      <source>Signed</source>
      <translation>Подп.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Дата</translation>
    </message>
    <message>
      <source>Drawn</source>
      <translation>Разраб.</translation>
    </message>
    <message>
      <source>Checked</source>
      <translation>Пров.</translation>
    </message>
    <message>
      <source>Process</source>
      <translation>Т. контр.</translation>
    </message>
    <message>
      <source>Standards</source>
      <translation>Н. контр.</translation>
    </message>
    <message>
      <source>Approved</source>
      <translation>Утв.</translation>
    </message>
    <message>
      <source>Original no.</source>
      <translation>Инв. № подл.</translation>
    </message>
    <message>
      <source>Signed and dated</source>
      <translation>Подп. и дата</translation>
    </message>
    <message>
      <source>Replaces no.</source>
      <translation>Взам. инв. №</translation>
    </message>
    <message>
      <source>Duplicate no.</source>
      <translation>Инв. № дубл.</translation>
    </message>
    <message>
      <source>Copied</source>
      <translation>Копировал</translation>
    </message>
    <message>
      <source>Format {name}</source>
      <translation>Формат {name}</translation>
    </message>
    <message>
      <source>Stage</source>
      <translation>Лит.</translation>
    </message>
    <message>
      <source>Sheets</source>
      <translation>Листов</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Масштаб</translation>
    </message>
    <message>
      <source>Sheets: 1</source>
      <translation>Листов 1</translation>
    </message>
    <message>
      <source>The data for it are lacking.</source>
      <translation>Для проверки не хватает данных.</translation>
    </message>
    <message>
      <source>margin {margin} %</source>
      <translation>запас {margin} %</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Проверка</translation>
    </message>
    <message>
      <source>Found in one source only:</source>
      <translation>Найдено только в одном источнике:</translation>
    </message>
    <message>
      <source>Recalled, and not confirmed:</source>
      <translation>Приведено по памяти и не подтверждено:</translation>
    </message>
    <message>
      <source>Derived by calculation:</source>
      <translation>Получено расчётом:</translation>
    </message>
    <message>
      <source>The workbench's own choice:</source>
      <translation>Принято в самом верстаке:</translation>
    </message>
    <message>
      <source>List of sources</source>
      <translation>Список использованных источников</translation>
    </message>
    <message>
      <source>Notes on the data</source>
      <translation>Примечания к данным</translation>
    </message>
    <message>
      <source>It is printed as you type it.</source>
      <translation>Печатается так, как введено.</translation>
    </message>
    <message>
      <source>The code РР is added to it.</source>
      <translation>К нему добавляется код документа РР.</translation>
    </message>
    <message>
      <source>Name of the product</source>
      <translation>Наименование изделия</translation>
    </message>
    <message>
      <source>Drawn by</source>
      <translation>Разработал</translation>
    </message>
    <message>
      <source>Checked by</source>
      <translation>Проверил</translation>
    </message>
    <message>
      <source>Approved by</source>
      <translation>Утвердил</translation>
    </message>
    <message>
      <source>Organisation</source>
      <translation>Организация</translation>
    </message>
    <message>
      <source>Scheme</source>
      <translation>Схема</translation>
    </message>
    <message>
      <source>Figure {number} shows the scheme, with the symbols of the calculation.</source>
      <translation>На рисунке {number} приведена схема с обозначениями, принятыми в расчёте.</translation>
    </message>
    <message>
      <source>Figure {number} — {name}</source>
      <translation>Рисунок {number} — {name}</translation>
    </message>
    <message>
      <source>Task of the calculation</source>
      <translation>Задача расчёта</translation>
    </message>
    <message>
      <source>Find the sizes of the drive. No load is given, so its strength is not rated.</source>
      <translation>Определить размеры передачи. Нагрузка не задана, поэтому прочность не рассчитывается.</translation>
    </message>
    <message>
      <source>Its load, ratio, efficiency and shafts are given by the kinematic calculation.</source>
      <translation>Нагрузка, передаточное число, КПД и диаметры валов заданы кинематическим расчётом.</translation>
    </message>
    <message>
      <source>This load was not given: it is assumed.</source>
      <translation>Эта нагрузка не задана, а принята по умолчанию.</translation>
    </message>
    <message>
      <source>Calculation of the pair</source>
      <translation>Расчёт винтовой пары</translation>
    </message>
    <message>
      <source>Calculation of the drive</source>
      <translation>Расчёт передачи</translation>
    </message>
    <message>
      <source>Kinematic calculation</source>
      <translation>Кинематический расчёт</translation>
    </message>
    <message>
      <source>This is not the stage as it stands in the model.</source>
      <translation>Ступень в модели отличается от рассчитанной.</translation>
    </message>
    <message>
      <source>Summary of the checks</source>
      <translation>Результаты проверок</translation>
    </message>
    <message>
      <source>Table {number} lists the checks. A margin is in per cent of its limit.</source>
      <translation>Проверки сведены в таблицу {number}. Запас указан в процентах от нормы.</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Норма</translation>
    </message>
    <message>
      <source>Margin, %</source>
      <translation>Запас, %</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Результат</translation>
    </message>
    <message>
      <source>Results of the checks</source>
      <translation>Сводка проверок</translation>
    </message>
    <message>
      <source>The design does not meet the conditions of the calculation.</source>
      <translation>Конструкция не удовлетворяет условиям расчёта.</translation>
    </message>
    <message>
      <source>The design is not confirmed: some checks could not be made.</source>
      <translation>Работоспособность не подтверждена: часть проверок не проведена.</translation>
    </message>
    <message>
      <source>The design meets the conditions of the calculation, with reservations.</source>
      <translation>Конструкция удовлетворяет условиям расчёта с оговорками.</translation>
    </message>
    <message>
      <source>The design meets the conditions of the calculation.</source>
      <translation>Конструкция удовлетворяет условиям расчёта.</translation>
    </message>
    <message>
      <source>The check that governs is «{name}», with a margin of {margin} %.</source>
      <translation>Определяющая проверка — «{name}», запас {margin} %.</translation>
    </message>
    <message>
      <source>The sizes are found. Without a load there is no verdict on strength.</source>
      <translation>Размеры определены. Без нагрузки заключение о прочности не даётся.</translation>
    </message>
    <message>
      <source>Not met:</source>
      <translation>Не выполнены условия:</translation>
    </message>
    <message>
      <source>Reservations:</source>
      <translation>Оговорки:</translation>
    </message>
    <message>
      <source>Warnings:</source>
      <translation>Предупреждения:</translation>
    </message>
    <message>
      <source>Table {number} lists the main results.</source>
      <translation>Основные результаты расчёта приведены в таблице {number}.</translation>
    </message>
    <message>
      <source>Main results</source>
      <translation>Основные результаты</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Наименование величины</translation>
    </message>
    <message>
      <source>Symbol</source>
      <translation>Обозначение</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Ед. изм.</translation>
    </message>
    <message>
      <source>Assumed</source>
      <translation>Принято</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <source>Table {number} lists the data. What the task does not give is assumed.</source>
      <translation>Исходные данные приведены в таблице {number}. Величины, которых нет в задании, приняты по умолчанию.</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Основание</translation>
    </message>
    <message>
      <source>Data and conditions</source>
      <translation>Данные и условия работы</translation>
    </message>
    <message>
      <source>Materials</source>
      <translation>Материалы</translation>
    </message>
    <message>
      <source>Table {number} lists the materials and bought items.</source>
      <translation>Материалы деталей и покупные изделия приведены в таблице {number}.</translation>
    </message>
    <message>
      <source>A material that the data do not name is assumed.</source>
      <translation>Материал, не указанный в исходных данных, принят по умолчанию.</translation>
    </message>
    <message>
      <source>Part or item</source>
      <translation>Деталь или изделие</translation>
    </message>
    <message>
      <source>Material or designation</source>
      <translation>Материал или обозначение</translation>
    </message>
    <message>
      <source>Materials and bought items</source>
      <translation>Материалы и покупные изделия</translation>
    </message>
    <message>
      <source>Table {number} — {name}</source>
      <translation>Таблица {number} — {name}</translation>
    </message>
    <message>
      <source>idler inside the loop</source>
      <translation>ролик внутри контура</translation>
    </message>
    <message>
      <source>idler outside the loop</source>
      <translation>ролик снаружи контура</translation>
    </message>
    <message>
      <source>driving pulley</source>
      <translation>шкив ведущий</translation>
    </message>
    <message>
      <source>driven pulley</source>
      <translation>шкив ведомый</translation>
    </message>
    <message>
      <source>driving sprocket</source>
      <translation>ведущая звёздочка</translation>
    </message>
    <message>
      <source>driven sprocket</source>
      <translation>ведомая звёздочка</translation>
    </message>
    <message>
      <source>idler sprocket inside the loop</source>
      <translation>холостая звёздочка внутри контура</translation>
    </message>
    <message>
      <source>idler sprocket outside the loop</source>
      <translation>холостая звёздочка снаружи контура</translation>
    </message>
    <message>
      <source>Scheme of the chain drive</source>
      <translation>Схема цепной передачи</translation>
    </message>
    <message>
      <source>Scheme of the belt drive</source>
      <translation>Схема ремённой передачи</translation>
    </message>
    <message>
      <source>small sprocket, driving</source>
      <translation>звёздочка малая (ведущая)</translation>
    </message>
    <message>
      <source>large sprocket, driven</source>
      <translation>звёздочка большая (ведомая)</translation>
    </message>
    <message>
      <source>small sprocket, driven</source>
      <translation>малая звёздочка, ведомая</translation>
    </message>
    <message>
      <source>large sprocket, driving</source>
      <translation>большая звёздочка, ведущая</translation>
    </message>
    <message>
      <source>small pulley, driving</source>
      <translation>шкив малый (ведущий)</translation>
    </message>
    <message>
      <source>large pulley, driven</source>
      <translation>шкив большой (ведомый)</translation>
    </message>
    <message>
      <source>belt</source>
      <translation>ремень</translation>
    </message>
    <message>
      <source>small pulley, driven</source>
      <translation>шкив малый (ведомый)</translation>
    </message>
    <message>
      <source>large pulley, driving</source>
      <translation>шкив большой (ведущий)</translation>
    </message>
    <message>
      <source>tensions the chain</source>
      <translation>натягивает цепь</translation>
    </message>
    <message>
      <source>tensions the belt</source>
      <translation>натягивает ремень</translation>
    </message>
    <message>
      <source>Table {number}, continued</source>
      <translation>Продолжение таблицы {number}</translation>
    </message>
    <message>
      <source>the screw as a bar, with its ends ({ends})</source>
      <translation>расчётная схема винта ({ends})</translation>
    </message>
    <message>
      <source>Scheme of the screw pair</source>
      <translation>Схема винтовой пары</translation>
    </message>
    <message>
      <source>Table {number} lists each shaft, with the ratio and the efficiency of the stage that drives it. Its diameter is the bore of the wheels on it.</source>
      <translation>В таблице {number} приведены валы, а также передаточное число и КПД ступени, приводящей каждый вал. Диаметр вала — это отверстие колёс на нём.</translation>
    </message>
    <message>
      <source>Shaft</source>
      <translation>Вал</translation>
    </message>
    <message>
      <source>What drives it</source>
      <translation>Чем приводится</translation>
    </message>
    <message>
      <source>N, kW</source>
      <translation>N, кВт</translation>
    </message>
    <message>
      <source>n, rpm</source>
      <translation>n, об/мин</translation>
    </message>
    <message>
      <source>T, N·m</source>
      <translation>T, Н·м</translation>
    </message>
    <message>
      <source>d, mm</source>
      <translation>d, мм</translation>
    </message>
    <message>
      <source>Power, speed and torque of the shafts</source>
      <translation>Мощности, частоты вращения и моменты на валах</translation>
    </message>
    <message>
      <source>Kinematic scheme</source>
      <translation>Кинематическая схема</translation>
    </message>
    <message>
      <source>machine</source>
      <translation>рабочая машина</translation>
    </message>
    <message>
      <source>From the calculation of the drive:</source>
      <translation>Из расчёта передачи:</translation>
    </message>
    <message>
      <source>The holes are equally spaced.</source>
      <translation>Отверстия расположены равномерно.</translation>
    </message>
    <message>
      <source>The drawing does not fit {asked}, so it is on {format} at {scale}. Your settings are kept; choose these, or auto, to end this warning.</source>
      <translation>Чертёж не помещается при заданных настройках ({asked}) и выполнен на формате {format} в масштабе {scale}. Настройки сохранены; чтобы убрать предупреждение, выберите эти значения или «авто».</translation>
    </message>
    <message>
      <source>Some sizes or signs have no room and overlap. Choose a larger format or scale, or hide some.</source>
      <translation>Некоторым размерам или знакам не хватило места, и они наложились. Выберите больший формат или масштаб либо скройте часть размеров.</translation>
    </message>
    <message>
      <source>Machine the bore to suit the shaft, with the rim's working surfaces set true within {runout} mm.</source>
      <translation>Посадочное отверстие расточить по валу, выверив шкив по рабочим поверхностям обода с точностью {runout} мм.</translation>
    </message>
    <message>
      <source>Cylindricity of the outside diameter: degree {degree} of GOST 24643-81.</source>
      <translation>Допуск цилиндричности наружной поверхности — по {degree}-й степени ГОСТ 24643-81.</translation>
    </message>
    <message>
      <source>Grooves for belts of section {name}: {count}.</source>
      <translation>Число канавок под ремни сечения {name}: {count}.</translation>
    </message>
    <message>
      <source>Groove profile to {standard}.</source>
      <translation>Профиль канавок по {standard}.</translation>
    </message>
    <message>
      <source>The web is in the middle of the rim.</source>
      <translation>Диск расположен посередине обода.</translation>
    </message>
    <message>
      <source>The spokes are elliptical, equally spaced, and in the middle of the rim.</source>
      <translation>Спицы эллиптические, расположены равномерно посередине обода.</translation>
    </message>
    <message>
      <source>The keyway is in line with a spoke.</source>
      <translation>Шпоночный паз расположить по оси спицы.</translation>
    </message>
    <message>
      <source>the outside diameter</source>
      <translation>наружную поверхность обода</translation>
    </message>
    <message>
      <source>the grooves' floors</source>
      <translation>дно канавок</translation>
    </message>
    <message>
      <source>Pulley</source>
      <translation>Шкив</translation>
    </message>
    <message>
      <source>Blunt the incomplete turns of the thread.</source>
      <translation>Неполные витки резьбы притупить.</translation>
    </message>
    <message>
      <source>2 centre holes {size}</source>
      <translation>2 отв. центр. {size}</translation>
    </message>
    <message>
      <source>Names in the title block</source>
      <translation>Фамилии в основной надписи</translation>
    </message>
    <message>
      <source>Usual values, not from a standard</source>
      <translation>Обычные значения, не из стандарта</translation>
    </message>
    <message>
      <source>Casting</source>
      <translation>Отливка</translation>
    </message>
    <message>
      <source>Recalled from textbooks. Change it to suit your shop.</source>
      <translation>Взято из учебников по памяти. Измените под своё производство.</translation>
    </message>
    <message>
      <source>Left empty, it is the kind of part.</source>
      <translation>Если не заполнено — вид детали.</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Язык</translation>
    </message>
    <message>
      <source>Of the sheet, whatever FreeCAD's is.</source>
      <translation>Язык листа, независимо от языка FreeCAD.</translation>
    </message>
    <message>
      <source>English</source>
      <translation>английский</translation>
    </message>
    <message>
      <source>Russian</source>
      <translation>русский</translation>
    </message>
    <message>
      <source>Auto: the smallest that suits.</source>
      <translation>Авто: наименьший подходящий.</translation>
    </message>
    <message>
      <source>Of the main view. Auto: the largest that fits.</source>
      <translation>Главного вида. Авто: наибольший, какой помещается.</translation>
    </message>
    <message>
      <source>Your requirements</source>
      <translation>Ваши требования</translation>
    </message>
    <message>
      <source>One on each line. They are added to the usual ones.</source>
      <translation>По одному в строке. Добавляются к типовым.</translation>
    </message>
    <message>
      <source>Add the standard's notes</source>
      <translation>Добавлять требования стандарта</translation>
    </message>
    <message>
      <source>Such as those of the OST, or on balancing.</source>
      <translation>Например, требования ОСТ или о балансировке.</translation>
    </message>
    <message>
      <source>Other surfaces</source>
      <translation>Остальные поверхности</translation>
    </message>
    <message>
      <source>Bore, journals and seat</source>
      <translation>Отверстие, цапфы и посадочная поверхность</translation>
    </message>
    <message>
      <source>Sides of the keyway</source>
      <translation>Боковые стороны паза</translation>
    </message>
    <message>
      <source>Flanks, where the standard is silent</source>
      <translation>Профиль резьбы, если стандарт не задаёт</translation>
    </message>
    <message>
      <source>Fit of journals and seat</source>
      <translation>Поле допуска цапф и посадочной поверхности</translation>
    </message>
    <message>
      <source>Run-out to the thread</source>
      <translation>Биение относительно резьбы</translation>
    </message>
    <message>
      <source>Axial run-out of shoulders</source>
      <translation>Торцовое биение заплечиков</translation>
    </message>
    <message>
      <source>Symmetry of the keyway</source>
      <translation>Симметричность паза</translation>
    </message>
    <message>
      <source>Auto: twice the tolerance of its width, as recalled from textbooks.</source>
      <translation>Авто: два допуска на его ширину, по памяти из учебников.</translation>
    </message>
    <message>
      <source>Fit of the shafts</source>
      <translation>Поле допуска валов</translation>
    </message>
    <message>
      <source>Blank</source>
      <translation>Заготовка</translation>
    </message>
    <message>
      <source>Auto: a casting, if the material is for casting or the wheel has spokes.</source>
      <translation>Авто: отливка, если материал литейный или есть спицы.</translation>
    </message>
    <message>
      <source>casting</source>
      <translation>отливка</translation>
    </message>
    <message>
      <source>machined all over</source>
      <translation>обработка кругом</translation>
    </message>
    <message>
      <source>Accuracy of the casting</source>
      <translation>Точность отливки</translation>
    </message>
    <message>
      <source>Left empty: 7-0-0-7. GOST 20889 gives the first class; the last is our choice.</source>
      <translation>Если не задано: 7-0-0-7. Класс размерной точности взят из ГОСТ 20889, класс точности массы принят нами.</translation>
    </message>
    <message>
      <source>Unspecified radii</source>
      <translation>Неуказанные радиусы</translation>
    </message>
    <message>
      <source>Left empty: 3…5 mm, as on other shops' drawings.</source>
      <translation>Если не задано: 3…5 мм, по чертежам других отливок.</translation>
    </message>
    <message>
      <source>Drafts</source>
      <translation>Формовочные уклоны</translation>
    </message>
    <message>
      <source>Such as 3°. Left empty, the sheet cites GOST 3212-92.</source>
      <translation>Например, 3°. Если не задано, даётся ссылка на ГОСТ 3212-92.</translation>
    </message>
    <message>
      <source>{count} radii</source>
      <translation>{count} радиуса</translation>
    </message>
    <message>
      <source>{count} chamfers</source>
      <translation>{count} фаски</translation>
    </message>
    <message>
      <source>{many} chamfers</source>
      <translation>{many} фасок</translation>
    </message>
    <message>
      <source>Harden the teeth to 40...50 HRC.</source>
      <translation>Зубья закалить до 40...50 HRC.</translation>
    </message>
    <message>
      <source>Machine the bore to suit the shaft, with the teeth set true within {radial} mm radially and {axial} mm axially.</source>
      <translation>Посадочное отверстие расточить по валу, выверив звёздочку по впадинам зубьев с точностью {radial} мм и по торцу венца с точностью {axial} мм.</translation>
    </message>
    <message>
      <source>the tips and sides of the teeth</source>
      <translation>вершины и торцы зубьев</translation>
    </message>
    <message>
      <source>the rim's steps</source>
      <translation>проточки венца</translation>
    </message>
    <message>
      <source>Limits and run-outs of the teeth to GOST 591-69, accuracy group {group}.</source>
      <translation>Предельные отклонения и биения венца — по ГОСТ 591-69, группа точности {group}.</translation>
    </message>
    <message>
      <source>Sprocket</source>
      <translation>Звёздочка</translation>
    </message>
    <message>
      <source>Coaxiality of the thread's major diameter to the screw's axis: {size} mm.</source>
      <translation>Допуск соосности поверхности наружного диаметра резьбы относительно оси винта {size} мм.</translation>
    </message>
    <message>
      <source>Coaxiality of the thread's minor diameter to the nut's axis: {size} mm.</source>
      <translation>Допуск соосности поверхности внутреннего диаметра резьбы относительно оси гайки {size} мм.</translation>
    </message>
    <message>
      <source>left</source>
      <translation>левое</translation>
    </message>
    <message>
      <source>right</source>
      <translation>правое</translation>
    </message>
    <message>
      <source>Hand</source>
      <translation>Направление витка</translation>
    </message>
    <message>
      <source>The thread's sizes are the standard's; the 3D model has other ones.</source>
      <translation>Размеры резьбы даны по стандарту; в 3D-модели они другие.</translation>
    </message>
    <message>
      <source>Roughness of the thread's crests Ra {crest}; of its roots Ra {root}.</source>
      <translation>Шероховатость вершин резьбы Ra {crest}, впадин Ra {root}.</translation>
    </message>
    <message>
      <source>{count} holes ⌀{size}</source>
      <translation>{count} отв. ⌀{size}</translation>
    </message>
    <message>
      <source>Taper 1:{ratio}</source>
      <translation>Конусность 1:{ratio}</translation>
    </message>
    <message>
      <source>Bore: {shape}.</source>
      <translation>Отверстие: {shape}.</translation>
    </message>
    <message>
      <source>chamfers</source>
      <translation>фаски</translation>
    </message>
    <message>
      <source>the keyway's floor</source>
      <translation>дно шпоночного паза</translation>
    </message>
    <message>
      <source>holes for fasteners</source>
      <translation>крепёжные отверстия</translation>
    </message>
    <message>
      <source>General tolerances to GOST 30893.1: H14, h14, ±IT14/2.</source>
      <translation>Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2.</translation>
    </message>
    <message>
      <source>Break sharp edges.</source>
      <translation>Острые кромки притупить.</translation>
    </message>
    <message>
      <source>Limits of unmachined sizes: ±IT{grade}/2.</source>
      <translation>Предельные отклонения размеров необрабатываемых поверхностей: ±IT{grade}/2.</translation>
    </message>
    <message>
      <source>Casting accuracy {classes} GOST 26645-85.</source>
      <translation>Точность отливки {classes} ГОСТ 26645-85.</translation>
    </message>
    <message>
      <source>Unspecified casting radii {sizes} mm.</source>
      <translation>Неуказанные литейные радиусы {sizes} мм.</translation>
    </message>
    <message>
      <source>Drafts to GOST 3212-92.</source>
      <translation>Формовочные уклоны по ГОСТ 3212-92.</translation>
    </message>
    <message>
      <source>Drafts {angles}.</source>
      <translation>Формовочные уклоны {angles}.</translation>
    </message>
    <message>
      <source>Limits of machined sizes to GOST 30893.1: H14, h14, ±IT14/2.</source>
      <translation>Общие допуски обработанных поверхностей по ГОСТ 30893.1: H14, h14, ±IT14/2.</translation>
    </message>
    <message>
      <source>Also machined, to Ra {value}: {surfaces}.</source>
      <translation>Обработать с шероховатостью Ra {value}: {surfaces}.</translation>
    </message>
    <message>
      <source>it needs the Python package ezdxf. Reinstall this add-on in the Addon Manager and accept that package, or install it for FreeCAD's Python: pip install ezdxf.</source>
      <translation>нужен пакет Python ezdxf. Переустановите дополнение в менеджере дополнений, согласившись на этот пакет, или установите его для Python из FreeCAD: pip install ezdxf.</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <source>name a file that ends in one of {names}, in a folder that exists.</source>
      <translation>укажите файл с одним из расширений {names} в существующей папке.</translation>
    </message>
    <message>
      <source>its shape is out of date. Correct any error and recompute.</source>
      <translation>форма устарела. Исправьте ошибки и пересчитайте документ.</translation>
    </message>
    <message>
      <source>{name} has an error.</source>
      <translation>ошибка в объекте {name}.</translation>
    </message>
    <message>
      <source>nothing was written</source>
      <translation>ничего не записано</translation>
    </message>
    <message>
      <source>it could not be written ({reason}). Close it in other programs, or choose another.</source>
      <translation>не удалось записать ({reason}). Закройте его в других программах или выберите другой.</translation>
    </message>
    <message>
      <source>Exporting…</source>
      <translation>Идёт экспорт…</translation>
    </message>
    <message>
      <source>Kerf</source>
      <translation>Ширина реза</translation>
    </message>
    <message>
      <source>The width of the cut. Leave 0 if the shop or its program allows for that itself.</source>
      <translation>Оставьте 0, если цех или его программа сами учитывают ширину реза.</translation>
    </message>
    <message>
      <source>a hole or a slot is too narrow for it. Use less.</source>
      <translation>для неё слишком узко отверстие или паз. Уменьшите её.</translation>
    </message>
    <message>
      <source>give a sprocket, or a Body or a boolean that is made of one.</source>
      <translation>укажите звёздочку либо тело или булеву операцию, сделанные из неё.</translation>
    </message>
    <message>
      <source>{name} is not a flat plate. The file has its outline and what goes right through it, but no hub, step, pocket or slanting face.</source>
      <translation>{name} — не плоская пластина. В файле есть её контур и сквозные отверстия, но нет ступицы, уступов, карманов и наклонных граней.</translation>
    </message>
    <message>
      <source>Several solids are made of {name}: {names}. Select one to have its cuts in the file.</source>
      <translation>Из объекта {name} сделано несколько тел: {names}. Выделите одно из них, чтобы его вырезы попали в файл.</translation>
    </message>
    <message>
      <source>give an object that has a solid.</source>
      <translation>укажите объект, у которого есть твёрдое тело.</translation>
    </message>
    <message>
      <source>its document is only partly loaded, for a link. Open that document first.</source>
      <translation>её документ загружен лишь частично, ради ссылки. Сначала откройте этот документ.</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Допуск</translation>
    </message>
    <message>
      <source>How far the mesh may depart from the solid.</source>
      <translation>Насколько сетка может отходить от тела.</translation>
    </message>
    <message>
      <source>{name} gives no closed mesh at this tolerance. Try another.</source>
      <translation>{name}: при этом допуске сетка не замыкается. Попробуйте другой.</translation>
    </message>
    <message>
      <source>{name} is too far from the origin for the digits of STL. Export it as 3MF, or move it nearer.</source>
      <translation>Объект «{name}» слишком далеко от начала координат: точности чисел STL не хватает. Экспортируйте его в 3MF или переместите ближе.</translation>
    </message>
    <message>
      <source>a note has no such name. Use one of: {names}.</source>
      <translation>в основной надписи расчёта нет такого поля. Есть поля: {names}.</translation>
    </message>
    <message>
      <source>give a drive or a pair.</source>
      <translation>укажите передачу или пару.</translation>
    </message>
    <message>
      <source>its train no longer uses {name}.</source>
      <translation>привод больше не использует {name}.</translation>
    </message>
    <message>
      <source>it needs the Python package {name}, as FreeCAD does.</source>
      <translation>нужен пакет Python {name}, как и самому FreeCAD.</translation>
    </message>
    <message>
      <source>it needs a QGuiApplication, and this program has made a QCoreApplication.</source>
      <translation>нужен QGuiApplication, а эта программа создала QCoreApplication.</translation>
    </message>
    <message>
      <source>a set has no such name. Use one of: {names}.</source>
      <translation>в комплекте нет такой надписи. Допустимы: {names}.</translation>
    </message>
    <message>
      <source>give a sprocket, a pulley, a screw, a nut, a drive or a pair.</source>
      <translation>укажите звёздочку, шкив, винт, гайку, передачу или пару.</translation>
    </message>
    <message>
      <source>Parts list</source>
      <translation>Спецификация</translation>
    </message>
    <message>
      <source>write a rising span of at most {most} sizes, such as 9..40.</source>
      <translation>задайте возрастающий ряд не более чем из {most} размеров, например 9..40.</translation>
    </message>
    <message>
      <source>it names no parameter. Use one such as {example}.</source>
      <translation>такого параметра нет. Используйте, например, {example}.</translation>
    </message>
    <message>
      <source>its braces are not as in {example}.</source>
      <translation>фигурные скобки должны стоять так: {example}.</translation>
    </message>
    <message>
      <source>end it in one of {names}.</source>
      <translation>имя должно оканчиваться на одно из: {names}.</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <source>give from 1 to {most} sizes.</source>
      <translation>задайте от 1 до {most} размеров.</translation>
    </message>
    <message>
      <source>two sizes would get one name. Put {name} in it.</source>
      <translation>два размера получили бы одно имя. Вставьте в него {name}.</translation>
    </message>
    <message>
      <source>{name} fails: {reason}</source>
      <translation>ошибка в объекте {name}: {reason}</translation>
    </message>
    <message>
      <source>its folder cannot be made ({reason}).</source>
      <translation>не удалось создать папку ({reason}).</translation>
    </message>
    <message>
      <source>Your own objects on the page are not in this file. TechDraw's export has them.</source>
      <translation>Ваших объектов с листа в этом файле нет. Их выводит экспорт TechDraw.</translation>
    </message>
    <message>
      <source>give a drawing, or a part that has one.</source>
      <translation>укажите чертёж или деталь, у которой он есть.</translation>
    </message>
    <message>
      <source>Select a sprocket, then try again.</source>
      <translation>Выберите звёздочку и повторите.</translation>
    </message>
    <message>
      <source>Sprocket outline</source>
      <translation>Контур звёздочки</translation>
    </message>
    <message>
      <source>Add parts, sketches and sheets</source>
      <translation>Добавить детали, эскизы и таблицы</translation>
    </message>
    <message>
      <source>Choose again</source>
      <translation>Подобрать заново</translation>
    </message>
    <message>
      <source>Select one part or drive made by GOST Drives, then try again.</source>
      <translation>Выделите одну деталь или передачу GOST Drives и повторите.</translation>
    </message>
    <message>
      <source>Select a drive or a screw pair, then try again.</source>
      <translation>Выберите передачу или винтовую пару и повторите.</translation>
    </message>
    <message>
      <source>The whole outline of the selected sprocket, for Pad</source>
      <translation>Полный контур выбранной звёздочки для выдавливания</translation>
    </message>
    <message>
      <source>Identify a worn part</source>
      <translation>Определить изношенную деталь</translation>
    </message>
    <message>
      <source>Find the standard sprocket, chain, screw or pulley from what calipers give</source>
      <translation>Найти стандартную звёздочку, цепь, винт или шкив по замерам штангенциркулем</translation>
    </message>
    <message>
      <source>Add the sketches, sheets and wheels that the selected part or drive lacks</source>
      <translation>Добавить выбранной детали или передаче недостающие эскизы, таблицы, звёздочки и шкивы</translation>
    </message>
    <message>
      <source>Choose the automatic sizes of the selected part or drive by today's rules</source>
      <translation>Подобрать автоматические размеры выбранной детали или передачи заново, по нынешним правилам</translation>
    </message>
    <message>
      <source>Shop drawings of the selected parts, or the sheets of whole drives</source>
      <translation>Рабочие чертежи выбранных деталей или листы передач целиком</translation>
    </message>
    <message>
      <source>The calculation of the selected drive or pair, step by step, as PDF or DOCX</source>
      <translation>Расчёт выбранной передачи или винтовой пары с формулами, в PDF или DOCX</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Экспорт…</translation>
    </message>
    <message>
      <source>Export the selection: drawings and notes as one PDF, solids, meshes or a flat DXF</source>
      <translation>Экспорт выбранного: чертежи и расчёты одним PDF, тела, сетки или плоский DXF</translation>
    </message>
    <message>
      <source>Export a range of sizes…</source>
      <translation>Экспорт ряда размеров…</translation>
    </message>
    <message>
      <source>A file for each of several sizes of the selected part, such as 9 to 40 teeth</source>
      <translation>По файлу на каждый размер выделенной детали, например от 9 до 40 зубьев</translation>
    </message>
    <message>
      <source>Flat DXF</source>
      <translation>Плоский DXF</translation>
    </message>
    <message>
      <source>Drawings and notes</source>
      <translation>Чертежи и расчёты</translation>
    </message>
    <message>
      <source>Drawings</source>
      <translation>Чертежи</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Экспорт</translation>
    </message>
    <message>
      <source>A sprocket for a roller or bush chain, to GOST 591-69, ISO 606 or ANSI B29.1</source>
      <translation>Звёздочка для роликовой или втулочной цепи по ГОСТ 591-69, ISO 606 или ANSI B29.1</translation>
    </message>
    <message>
      <source>Two sprockets and their chain: given, or designed from power, speed and ratio</source>
      <translation>Две звёздочки с цепью: заданные или подобранные по мощности, частоте и передаточному числу</translation>
    </message>
    <message>
      <source>A chain drive with three to eight sprockets, idlers among them</source>
      <translation>Цепная передача с числом звёздочек от трёх до восьми, включая холостые</translation>
    </message>
    <message>
      <source>The profile of the disc cutter or of the hob's basic rack, to GOST 591-69</source>
      <translation>Профиль дисковой фрезы или основной рейки червячной фрезы по ГОСТ 591-69</translation>
    </message>
    <message>
      <source>A screw with a trapezoidal thread, to GOST, ISO or OST 1 02556-85</source>
      <translation>Винт с трапецеидальной резьбой по ГОСТ, ISO или ОСТ 1 02556-85</translation>
    </message>
    <message>
      <source>A round or flanged nut with a trapezoidal thread, to GOST, ISO or OST 1 02556-85</source>
      <translation>Круглая или фланцевая гайка с трапецеидальной резьбой по ГОСТ, ISO или ОСТ 1 02556-85</translation>
    </message>
    <message>
      <source>A screw with its nut in mesh: given and checked, or designed from the load</source>
      <translation>Винт с гайкой: заданные, с проверкой, или подобранные по нагрузке</translation>
    </message>
    <message>
      <source>Cut a trapezoidal thread on the selected cylindrical face</source>
      <translation>Нарезать трапецеидальную резьбу на выбранной цилиндрической грани</translation>
    </message>
    <message>
      <source>Cut a trapezoidal thread in the selected hole</source>
      <translation>Нарезать трапецеидальную резьбу в выбранном отверстии</translation>
    </message>
    <message>
      <source>A V-belt pulley: GOST 20889-88, or DIN 2211 for narrow belts</source>
      <translation>Шкив для клиновых ремней: ГОСТ 20889-88, для узких ремней — DIN 2211</translation>
    </message>
    <message>
      <source>Design a V-belt drive from power, speed and ratio, to GOST 1284.3</source>
      <translation>Спроектировать клиноремённую передачу по мощности, частоте вращения и передаточному отношению, по ГОСТ 1284.3</translation>
    </message>
    <message>
      <source>A V-belt drive with three to eight pulleys</source>
      <translation>Клиноремённая передача, в которой от трёх до восьми шкивов</translation>
    </message>
    <message>
      <source>Cut V-belt grooves in the selected cylindrical face</source>
      <translation>Проточить канавки под клиновые ремни на выбранной цилиндрической грани</translation>
    </message>
    <message>
      <source>From what the machine needs: the motor, the ratios, and every belt and chain stage</source>
      <translation>По требованиям машины: двигатель, передаточные числа, все ремённые и цепные ступени</translation>
    </message>
    <message>
      <source>Notes of</source>
      <translation>Расчёты для</translation>
    </message>
    <message>
      <source>DOCX, with editable formulas</source>
      <translation>DOCX, с редактируемыми формулами</translation>
    </message>
    <message>
      <source>Browse…</source>
      <translation>Обзор…</translation>
    </message>
    <message>
      <source>This file exists. Press Save again to replace it.</source>
      <translation>Такой файл уже есть. Чтобы заменить его, нажмите «Сохранить» ещё раз.</translation>
    </message>
    <message>
      <source>Select a cylindrical face or a circular edge of a solid, then try again.</source>
      <translation>Выберите цилиндрическую грань или круглое ребро тела и повторите.</translation>
    </message>
    <message>
      <source>Close the open task panel first.</source>
      <translation>Сначала закройте открытую панель задач.</translation>
    </message>
    <message>
      <source>Drawings are made of sprockets, pulleys, screws, nuts, drives and pairs.</source>
      <translation>Чертежи делаются для звёздочек, шкивов, винтов, гаек, передач и пар.</translation>
    </message>
    <message>
      <source>Feasible drives, the best first. Click one to pin it.</source>
      <translation>Возможные передачи, лучшая первой. Щёлкните по строке, чтобы закрепить её.</translation>
    </message>
    <message>
      <source>Unpin: choose automatically</source>
      <translation>Выбирать автоматически</translation>
    </message>
    <message>
      <source>Sizes</source>
      <translation>Размеры</translation>
    </message>
    <message>
      <source>This is {name}. OK also draws {others}, with the same language and names.</source>
      <translation>Это чертёж: {name}. По кнопке OK с тем же языком и фамилиями будут начерчены также: {others}.</translation>
    </message>
    <message>
      <source>Format {name}, scale {scale}.</source>
      <translation>Формат {name}, масштаб {scale}.</translation>
    </message>
    <message>
      <source>Driven by</source>
      <translation>Привод от</translation>
    </message>
    <message>
      <source>nothing: it stands alone</source>
      <translation>нет: работает отдельно</translation>
    </message>
    <message>
      <source>It takes that drive's output power and speed, stands on its output shaft, shares its bore and turns with it.</source>
      <translation>Мощность, частота вращения и диаметр отверстия берутся с выходного вала этой передачи; модель ставится на этот вал и вращается вместе с ним.</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Ещё</translation>
    </message>
    <message>
      <source>Sketches and sheets</source>
      <translation>Эскизы и таблицы</translation>
    </message>
    <message>
      <source>Sketches</source>
      <translation>Эскизы</translation>
    </message>
    <message>
      <source>Parameters sheet</source>
      <translation>Таблица параметров</translation>
    </message>
    <message>
      <source>Data sheet</source>
      <translation>Таблица данных</translation>
    </message>
    <message>
      <source>Click to go to the field.</source>
      <translation>Щёлкните, чтобы перейти к полю.</translation>
    </message>
    <message>
      <source>Set by the formula {formula}</source>
      <translation>Задано формулой {formula}</translation>
    </message>
    <message>
      <source>Bound to {source}. What you type goes there.</source>
      <translation>Связано с {source}. Введённое значение записывается туда.</translation>
    </message>
    <message>
      <source>Edit the formula</source>
      <translation>Изменить формулу</translation>
    </message>
    <message>
      <source>Discard the formula, and keep its value</source>
      <translation>Удалить формулу, оставив значение</translation>
    </message>
    <message>
      <source>Warnings: {count}. Click to see them all.</source>
      <translation>Предупреждений: {count}. Щёлкните, чтобы увидеть все.</translation>
    </message>
    <message>
      <source>Sprocket or chain</source>
      <translation>Звёздочка или цепь</translation>
    </message>
    <message>
      <source>Lead screw</source>
      <translation>Винт ходовой</translation>
    </message>
    <message>
      <source>V-belt pulley</source>
      <translation>Шкив клинового ремня</translation>
    </message>
    <message>
      <source>Open in the part's panel…</source>
      <translation>Открыть в панели детали…</translation>
    </message>
    <message>
      <source>To give it a bore, a hub or a length first.</source>
      <translation>Чтобы сначала задать отверстие, ступицу или длину.</translation>
    </message>
    <message>
      <source>Misfit</source>
      <translation>Невязка</translation>
    </message>
    <message>
      <source>0 is exact. Up to about 1 is what calipers and moderate wear explain.</source>
      <translation>0 — точное совпадение. Примерно до 1 объясняется погрешностью замера и умеренным износом.</translation>
    </message>
    <message>
      <source>New, and yours against it, mm: {sizes}.</source>
      <translation>Размеры новой детали и отклонения вашей, мм: {sizes}.</translation>
    </message>
    <message>
      <source>The same sprocket takes: {names}.</source>
      <translation>К той же звёздочке подходят: {names}.</translation>
    </message>
    <message>
      <source>Make the part</source>
      <translation>Построить</translation>
    </message>
    <message>
      <source>Given. Click to clear it.</source>
      <translation>Задано. Щёлкните, чтобы очистить.</translation>
    </message>
    <message>
      <source>Given. Click to have it chosen.</source>
      <translation>Задано. Щёлкните, чтобы значение подбиралось.</translation>
    </message>
    <message>
      <source>no bore</source>
      <translation>без отверстия</translation>
    </message>
    <message>
      <source>{value}, assumed</source>
      <translation>{value}, принято</translation>
    </message>
    <message>
      <source>Set of belts</source>
      <translation>Комплект ремней</translation>
    </message>
    <message>
      <source>Number, section and length of the belts</source>
      <translation>Число, сечение и длина ремней</translation>
    </message>
    <message>
      <source>datum diameters of the pulleys, mm</source>
      <translation>расчётные диаметры шкивов, мм</translation>
    </message>
    <message>
      <source>centre distance, mm</source>
      <translation>межосевое расстояние, мм</translation>
    </message>
    <message>
      <source>error of the ratio, %</source>
      <translation>отклонение передаточного числа, %</translation>
    </message>
    <message>
      <source>wrap angle, °</source>
      <translation>угол обхвата, °</translation>
    </message>
    <message>
      <source>margin of power, %</source>
      <translation>запас по мощности, %</translation>
    </message>
    <message>
      <source>Type a power and a speed to have the bores chosen, or the bores under «Shafts».</source>
      <translation>Задайте мощность и частоту вращения, чтобы подобрать отверстия, или введите их в группе «Валы».</translation>
    </message>
    <message>
      <source>teeth of the sprockets</source>
      <translation>числа зубьев звёздочек</translation>
    </message>
    <message>
      <source>joint pressure, MPa</source>
      <translation>давление в шарнире, МПа</translation>
    </message>
    <message>
      <source>safety factor</source>
      <translation>коэффициент запаса прочности</translation>
    </message>
    <message>
      <source>least margin, %</source>
      <translation>наименьший запас, %</translation>
    </message>
    <message>
      <source>diameter and length of the nut, mm</source>
      <translation>диаметр и длина гайки, мм</translation>
    </message>
    <message>
      <source>flank pressure, MPa</source>
      <translation>давление в резьбе, МПа</translation>
    </message>
    <message>
      <source>safety against buckling</source>
      <translation>запас устойчивости</translation>
    </message>
    <message>
      <source>torque, N·m</source>
      <translation>момент, Н·м</translation>
    </message>
    <message>
      <source>efficiency</source>
      <translation>КПД</translation>
    </message>
    <message>
      <source>{pulley} is too small for the shaft that its torque needs, and is left without a bore. Make it larger, or give it a bore yourself.</source>
      <translation>{pulley} слишком мал для вала, которого требует его момент, и оставлен без отверстия. Увеличьте шкив или задайте отверстие сами.</translation>
    </message>
    <message>
      <source>Type a power and a speed to have the bores chosen, or type each sprocket's.</source>
      <translation>Введите мощность и частоту вращения, чтобы отверстия были подобраны, или задайте отверстие каждой звёздочки.</translation>
    </message>
    <message>
      <source>No warnings.</source>
      <translation>Предупреждений нет.</translation>
    </message>
    <message>
      <source>Not checked: there is no load.</source>
      <translation>Проверка не выполнялась: нагрузка не задана.</translation>
    </message>
    <message>
      <source>«{name}», which it drives, does not pass.</source>
      <translation>Приводимая ею передача «{name}» не проходит проверки.</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>узел</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Размер</translation>
    </message>
    <message>
      <source>Outwards</source>
      <translation>Наружу</translation>
    </message>
    <message>
      <source>Along</source>
      <translation>Вдоль</translation>
    </message>
    <message>
      <source>Untick a size to hide it. Moves are in millimetres of paper.</source>
      <translation>Снимите отметку, чтобы скрыть размер. Сдвиги — в миллиметрах на бумаге.</translation>
    </message>
    <message>
      <source>Given: {names}</source>
      <translation>Задано: {names}</translation>
    </message>
    <message>
      <source>Standard of threads</source>
      <translation>Стандарт резьбы</translation>
    </message>
    <message>
      <source>Belts: edition of GOST 1284.3</source>
      <translation>Ремни: редакция ГОСТ 1284.3</translation>
    </message>
    <message>
      <source>Family of chains</source>
      <translation>Серия цепей</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Общие</translation>
    </message>
    <message>
      <source>As in FreeCAD</source>
      <translation>Как во FreeCAD</translation>
    </message>
    <message>
      <source>Usual standards</source>
      <translation>Стандарты по умолчанию</translation>
    </message>
    <message>
      <source>New parts, drawings and notes start from these. Those already made do not change.</source>
      <translation>Эти значения подставляются в новые детали, чертежи и расчёты. Уже созданные не меняются.</translation>
    </message>
    <message>
      <source>A range of {name}</source>
      <translation>Ряд размеров: {name}</translation>
    </message>
    <message>
      <source>9..40, or 20..50 step 5, or 12; 15; 19</source>
      <translation>9..40, или 20..50 шаг 5, или 12; 15; 19</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Значения</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Папка</translation>
    </message>
    <message>
      <source>Names of the files</source>
      <translation>Имена файлов</translation>
    </message>
    <message>
      <source>Files that exist: {count}. Press Save again to replace them.</source>
      <translation>Таких файлов уже есть: {count}. Нажмите «Сохранить» ещё раз, чтобы заменить их.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Отмена</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Закрыть</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Отменено.</translation>
    </message>
    <message>
      <source>Files written: {count}.</source>
      <translation>Записано файлов: {count}.</translation>
    </message>
    <message>
      <source>Select a part or a drive made by GOST Drives, then try again.</source>
      <translation>Выберите деталь или передачу, созданную в GOST Drives, и повторите.</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>Редактировать</translation>
    </message>
    <message>
      <source>{part} cannot take its bore. Use a larger wheel, or a smaller bore there. {error}</source>
      <translation>{part}: отверстие ведущей передачи здесь не помещается. Увеличьте колесо или уменьшите то отверстие. {error}</translation>
    </message>
    <message>
      <source>The drive on whose output shaft it stands. Change it in the panel.</source>
      <translation>Передача, на выходном валу которой стоит эта. Меняется в панели.</translation>
    </message>
    <message>
      <source>only a belt drive, a chain drive or a screw pair can be driven. Leave it out.</source>
      <translation>привод от другой передачи может быть только у ремённой или цепной передачи и у винтовой пары. Не задавайте его.</translation>
    </message>
    <message>
      <source>this drive is a stage of {name}, which drives it. Leave it out.</source>
      <translation>эта передача — ступень привода «{name}» и получает движение от него. Не задавайте другой.</translation>
    </message>
    <message>
      <source>give a belt or chain drive; a screw pair or a single part drives nothing.</source>
      <translation>укажите ремённую или цепную передачу: винтовая пара и отдельная деталь ничего не приводят.</translation>
    </message>
    <message>
      <source>it is in another document. Choose a drive of this one.</source>
      <translation>она в другом документе. Выберите передачу из этого документа.</translation>
    </message>
    <message>
      <source>a drive cannot drive itself. Choose another.</source>
      <translation>передача не может приводить саму себя. Выберите другую.</translation>
    </message>
    <message>
      <source>it depends on {name}, so the drives would go round in a circle. Choose another.</source>
      <translation>она зависит от «{name}», и передачи замкнулись бы в кольцо. Выберите другую.</translation>
    </message>
    <message>
      <source>it has an error. Correct that first: {error}</source>
      <translation>в ней ошибка. Сначала исправьте её: {error}</translation>
    </message>
    <message>
      <source>it is no longer in use. Choose another drive, or none.</source>
      <translation>она больше не используется. Выберите другую передачу или очистите поле.</translation>
    </message>
    <message>
      <source>it has no load to hand on. Give it a power and a speed.</source>
      <translation>у неё не задана нагрузка. Задайте ей мощность и частоту вращения.</translation>
    </message>
    <message>
      <source>its screw or its nut was deleted. Use «Add parts, sketches and sheets».</source>
      <translation>её винт или гайка удалены. Выполните «Добавить детали, эскизы и таблицы».</translation>
    </message>
    <message>
      <source>The drive train that it belongs to fails its checks: see that train's note.</source>
      <translation>Привод, в который входит передача, не проходит проверки: см. расчёт привода.</translation>
    </message>
    <message>
      <source>Its assembly fails its checks: see the assembly drawing.</source>
      <translation>Условия расчёта сборочной единицы не выполнены: см. сборочный чертёж.</translation>
    </message>
    <message>
      <source>The bore is chosen for the torque. Measure the bought unit's shaft before boring.</source>
      <translation>Отверстие подобрано по моменту. Перед расточкой измерьте вал покупного узла.</translation>
    </message>
    <message>
      <source>data</source>
      <translation>данные</translation>
    </message>
    <message>
      <source>Up to date; see the warnings below.</source>
      <translation>Данные актуальны; см. предупреждения внизу.</translation>
    </message>
    <message>
      <source>Up to date.</source>
      <translation>Данные актуальны.</translation>
    </message>
    <message>
      <source>OUT OF DATE: {reason}</source>
      <translation>ДАННЫЕ УСТАРЕЛИ: {reason}</translation>
    </message>
    <message>
      <source>A copy that no longer follows its part.</source>
      <translation>Копия, которая больше не следует за своей деталью.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Наименование</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Предельные отклонения</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Источник</translation>
    </message>
    <message>
      <source>For formulas</source>
      <translation>Для формул</translation>
    </message>
    <message>
      <source>Warnings and notes</source>
      <translation>Предупреждения и примечания</translation>
    </message>
    <message>
      <source>its drive does not use this wheel.</source>
      <translation>этот шкив в передаче не используется.</translation>
    </message>
    <message>
      <source>The Body has other features. They are not drawn, and the mass is left out.</source>
      <translation>В теле есть другие операции. Они не показаны на чертеже, и масса не указана.</translation>
    </message>
    <message>
      <source>give each size's key with its move: outwards and along, at most 300 mm.</source>
      <translation>укажите ключ каждого размера и его сдвиг: наружу и вдоль, не более 300 мм.</translation>
    </message>
    <message>
      <source>this sheet has no such requirement. Use: {keys}.</source>
      <translation>на этом чертеже нет такого требования. Допустимы: {keys}.</translation>
    </message>
    <message>
      <source>drawing</source>
      <translation>чертёж</translation>
    </message>
    <message>
      <source>The model's other features are not shown.</source>
      <translation>Другие элементы модели не показаны.</translation>
    </message>
    <message>
      <source>ATTENTION: {text}</source>
      <translation>ВНИМАНИЕ! {text}</translation>
    </message>
    <message>
      <source>they do not fit even an A0 sheet. Shorten them.</source>
      <translation>они не помещаются даже на листе A0. Сократите их.</translation>
    </message>
    <message>
      <source>its part is gone or not in use.</source>
      <translation>его деталь удалена или не используется.</translation>
    </message>
    <message>
      <source>outline</source>
      <translation>контур</translation>
    </message>
    <message>
      <source>its part was deleted.</source>
      <translation>деталь удалена.</translation>
    </message>
    <message>
      <source>OUT OF DATE</source>
      <translation>УСТАРЕЛ</translation>
    </message>
    <message>
      <source>page</source>
      <translation>лист</translation>
    </message>
    <message>
      <source>specification</source>
      <translation>спецификация</translation>
    </message>
    <message>
      <source>pages</source>
      <translation>листы</translation>
    </message>
    <message>
      <source>select a flat face, a cylindrical face or a circular edge of the Body.</source>
      <translation>выберите плоскую или цилиндрическую грань либо круглое ребро тела.</translation>
    </message>
    <message>
      <source>select a cylindrical face or a circular edge of a solid.</source>
      <translation>выберите цилиндрическую грань или круглое ребро тела.</translation>
    </message>
    <message>
      <source>GOST 1284.3</source>
      <translation>ГОСТ 1284.3</translation>
    </message>
    <message>
      <source>Chain drive</source>
      <translation>Цепная передача</translation>
    </message>
    <message>
      <source>Multi-sprocket drive</source>
      <translation>Многозвёздочная передача</translation>
    </message>
    <message>
      <source>Sprocket cutter</source>
      <translation>Фреза для звёздочки</translation>
    </message>
    <message>
      <source>Screw pair</source>
      <translation>Винтовая пара</translation>
    </message>
    <message>
      <source>Thread on a shaft</source>
      <translation>Резьба на валу</translation>
    </message>
    <message>
      <source>Thread in a hole</source>
      <translation>Резьба в отверстии</translation>
    </message>
    <message>
      <source>Belt drive</source>
      <translation>Ремённая передача</translation>
    </message>
    <message>
      <source>Multi-pulley drive</source>
      <translation>Многошкивная передача</translation>
    </message>
    <message>
      <source>Pulley grooves</source>
      <translation>Канавки шкива</translation>
    </message>
    <message>
      <source>kinematic calculation</source>
      <translation>кинематический расчёт</translation>
    </message>
    <message>
      <source>This object was made by a newer GOST Drives. Update the add-on to change it.</source>
      <translation>Этот объект создан более новой версией GOST Drives. Чтобы изменить его, обновите дополнение.</translation>
    </message>
    <message>
      <source>it has no belt or chain stage to draw. Its note has its scheme.</source>
      <translation>в нём нет ремённых и цепных ступеней, чертить нечего. Его схема есть в расчёте.</translation>
    </message>
    <message>
      <source>give a PartDesign Body; only parts, not drives, can be its features.</source>
      <translation>укажите тело PartDesign; его элементами могут быть только детали, но не передачи.</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Удаление</translation>
    </message>
    <message>
      <source>{name} drives it, and sets this. Leave it out, or clear «Driven by».</source>
      <translation>это значение задаёт ведущая передача «{name}». Не указывайте его или очистите поле «Привод от».</translation>
    </message>
    <message>
      <source>{name} is left as FreeCAD made it: it may list sketches, and does not count belts. It needs a Name column that holds the parts' labels.</source>
      <translation>Спецификация «{name}» оставлена такой, как её составил FreeCAD: в ней могут быть эскизы, а ремни не сосчитаны. Нужен столбец Name с метками деталей.</translation>
    </message>
    <message>
      <source>{name}: deleted from the document, and not listed</source>
      <translation>{name}: удалена из документа и в перечень не вошла</translation>
    </message>
    <message>
      <source>V-belt {name}</source>
      <translation>Ремень {name}</translation>
    </message>
    <message>
      <source>Custom chain of pitch {pitch} mm, {count} links</source>
      <translation>Цепь нестандартная с шагом {pitch} мм, звеньев: {count}</translation>
    </message>
    <message>
      <source>Chain {name}, {count} links</source>
      <translation>Цепь {name}, звеньев: {count}</translation>
    </message>
    <message>
      <source>{user} is built on {element}, which this change would remove. Take the change back, or point {user} elsewhere.</source>
      <translation>{user} опирается на {element}, а это изменение его удалит. Отмените изменение или привяжите {user} к другому элементу.</translation>
    </message>
    <message>
      <source>{user} was built on {element} of {name}, which has gone.</source>
      <translation>{user} опирался на {element} объекта {name}; этого элемента больше нет.</translation>
    </message>
    <message>
      <source>{user} could not be kept on {element} of {name}. Check its external geometry.</source>
      <translation>Не удалось сохранить привязку объекта {user} к элементу {element} объекта {name}. Проверьте его внешнюю геометрию.</translation>
    </message>
    <message>
      <source>{name} still has its shape from before this change. Mend the error before you build on it, or on what follows it.</source>
      <translation>У объекта {name} осталась форма, которая была до этого изменения. Исправьте ошибку, прежде чем строить на нём или на следующих за ним объектах.</translation>
    </message>
    <message>
      <source>Mend the error before you edit {user} or close the file, or it will lose its external geometry.</source>
      <translation>Исправьте ошибку, прежде чем редактировать {user} или закрывать файл, иначе эскиз потеряет внешнюю геометрию.</translation>
    </message>
    <message>
      <source>parameters</source>
      <translation>параметры</translation>
    </message>
    <message>
      <source>Hint</source>
      <translation>Подсказка</translation>
    </message>
    <message>
      <source>give a Std Part or an Assembly.</source>
      <translation>укажите стандартную деталь (Std Part) или сборку.</translation>
    </message>
    <message>
      <source>it is in another document. Leave doc out.</source>
      <translation>он находится в другом документе. Не указывайте doc.</translation>
    </message>
    <message>
      <source>a feature goes where its solid is. Leave parent out.</source>
      <translation>операция помещается туда же, где её тело. Не указывайте parent.</translation>
    </message>
    <message>
      <source>Container</source>
      <translation>Контейнер</translation>
    </message>
    <message>
      <source>the formula cannot be worked out. Correct it, or remove it from the property.</source>
      <translation>формула не вычисляется. Исправьте её или уберите из свойства.</translation>
    </message>
    <message>
      <source>it is set by the formula {formula}. Change it there.</source>
      <translation>значение задано формулой {formula}. Измените его там.</translation>
    </message>
    <message>
      <source>it is bound to {variable}, which cannot hold this value. Change the variable's type, or remove the formula from the property.</source>
      <translation>параметр связан с переменной {variable}, в которую это значение записать нельзя. Измените тип переменной или удалите формулу из свойства.</translation>
    </message>
    <message>
      <source>{value} for its two wheels</source>
      <translation>{value} для малого и большого колёс</translation>
    </message>
    <message>
      <source>{value} is chosen</source>
      <translation>выбрано: {value}</translation>
    </message>
    <message>
      <source>{blank} means not given</source>
      <translation>{blank} — не задано</translation>
    </message>
    <message>
      <source>{blank} means auto.</source>
      <translation>{blank} означает «авто».</translation>
    </message>
    <message>
      <source>«{name}» is not given. Give it a value first.</source>
      <translation>параметр «{name}» не задан. Сначала задайте его.</translation>
    </message>
    <message>
      <source>«{name}» has no cell in the Parameters sheet. Name its source instead.</source>
      <translation>у параметра «{name}» нет ячейки в таблице параметров. Сошлитесь на его источник.</translation>
    </message>
    <message>
      <source>the formula makes a circle: «{name}» depends on this value. Use another source.</source>
      <translation>в формуле циклическая ссылка: «{name}» зависит от этого значения. Возьмите другой источник.</translation>
    </message>
    <message>
      <source>finish the formula, such as =Spreadsheet.Power * 2.</source>
      <translation>допишите формулу, например =Spreadsheet.Power * 2.</translation>
    </message>
    <message>
      <source>a formula can read another document only when both are saved. Save them.</source>
      <translation>формула может ссылаться на другой документ, только если оба сохранены. Сохраните их.</translation>
    </message>
    <message>
      <source>the formula cannot be worked out ({reason}). Correct it, or type a value.</source>
      <translation>формулу не удаётся вычислить ({reason}). Исправьте её или введите значение.</translation>
    </message>
    <message>
      <source>The geometry kernel gave a wrong volume for this operation, so its shape is not kept. Move the feature or change its length slightly, or turn the real thread off.</source>
      <translation>Геометрическое ядро дало в этой операции неверный объём, поэтому форма не сохранена. Немного сдвиньте элемент, измените его длину или выключите моделирование витков.</translation>
    </message>
    <message>
      <source>Working out every turn of the thread…</source>
      <translation>Расчёт всех витков резьбы…</translation>
    </message>
    <message>
      <source>Cutting through the thread…</source>
      <translation>Построение выреза в резьбе…</translation>
    </message>
  </context>
</TS>
