# Other words for the fields of bolted joints. Case, spaces and punctuation do not matter.
# An alias that starts with ~ gives way to any other column for the same field.
# One that starts with ? counts only where the field has no column, and most of the cells read as that field.
kind: bolted
subject: aliases
kind_aliases: [bolt, bolting, bolted joint, fastener, rivet, screwed joint, 螺栓, 螺钉, 螺柱, 螺纹连接, 螺纹联接, 螺栓联接, 紧固件, 铆钉, Schraube, Schrauben,
  Schraubverbindung, Schraubenverbindung, Schraubenverbindungen]
aliases:
  thread: [~screws,
    ~stud, ~stud size, bolt, bolt size, thread size, screw, screw size, fastener, fastener size, ~size, ~designation, ~spec, ~specification, 螺纹, 螺栓,
    螺栓规格, 螺钉规格, 螺纹尺寸, 螺纹代号, 紧固件规格, ~规格, ~规格型号, ~型号, Gewinde, Gewindegröße, Schraube, Schraubengröße, ~Größe, ~Abmessung, 名称及规格, 名称规格, "?名称",
    "?name", "?description", "?part", "?item", "?Benennung", "?Bezeichnung",
    ~bolt spec, ~bolt designation, ~fastener spec, ~thread spec, ~nominal size,
    ~anchor bolt, ~螺栓型号, 螺栓规格型号, ~型号规格, 螺柱规格, ~地脚螺栓, ~Nenngröße]
  grade: [class, property class, strength class, bolt grade, bolt class, 强度等级, 强度级别, 螺栓等级, 螺栓性能等级, ~等级, 级别, Festigkeitsklasse, Festigkeit,
    Güte, FK, "?材料", "?材质", "?material", "?Werkstoff",
    strength grade, prop. class, fastener grade, 机械性能等级, Schraubengüte, Güteklasse]
  diameter: [thread diameter, bolt diameter, 螺栓直径, Nenndurchmesser]
  pitch: [Steigung]
  length: [screw length, 长度, 公称长度, Länge, Schraubenlänge]
  thread_length: [threaded length, Gewindelänge]
  head: [head type, head style, 头部形式, 头部型式, Kopf, Kopfform]
  nut_grade: [nut class, 螺母性能等级, Mutterklasse, Festigkeitsklasse Mutter]
  tapped: [blind hole, 螺孔, 盲孔, Sackloch, Einschraubverbindung]
  tapped_material: [thread material, 螺孔材料, 基体材料, Gewindewerkstoff, Muttergewindewerkstoff]
  engagement: [engagement length, engaged length, 拧入深度, 旋入深度, Einschraubtiefe, Einschraublänge]
  shank_diameter: [rivet diameter, 铆钉直径, Schaftdurchmesser]
  count: [~no. off, ~number off, ~qty off, bolts per joint, bolts, bolt count, "# of bolts", no. of bolts, ~qty, ~quantity,
    ~number, ~pcs, z, ~n, ~数量, 螺栓数, 螺栓个数, 螺栓数目, ~个数, ~Anzahl,
    Schraubenanzahl, Anzahl Schrauben, Schraubenzahl, ~Stück, ~Stückzahl, ~Menge,
    no. bolts, ~nos, bolt qty, no. of screws, no. of fasteners,
    number of fasteners, fastener count, screw count, qty per joint, qty/joint,
    no. of studs, nr of bolts, 螺钉数量, 螺柱数量, 紧固件数量, 每处数量, ~件数, ~颗数, ~Stck,
    Anzahl der Schrauben, Anzahl je Verbindung]
  pattern: [bolt pattern, layout, arrangement, 布置, 布置方式, 排列方式, 分布形式, Anordnung, Lochbild, Schraubenbild]
  bolt_circle: [bolt circle diameter, pitch circle, pitch circle diameter, PCD, BCD, 分布圆, 螺栓分布圆直径, 中心圆直径, Lochkreis, Lochkreisdurchmesser, Teilkreis,
    bolt PCD, 螺栓中心圆, 螺栓圆直径, 螺栓孔中心圆直径, Teilkreisdurchmesser, Lochkreis-Ø]
  spacing: [~centres, ~centers, bolt centres, bolt centers, hole spacing, hole pitch, Lochabstand, bolt pitch, centre distance, center distance, 间距, 中心距, 孔距,
    Abstand, Schraubenabstand, Teilung,
    hole centres, c/c, bolt distance, 螺栓中心距, 孔间距, 螺栓孔距, Bohrungsabstand,
    Schraubenteilung]
  rows: [number of rows, 行数, Reihen]
  row_spacing: [行距, Reihenabstand]
  points: [coordinates, positions, bolt coordinates, 坐标, Koordinaten]
  edge_distance: [边缘距离, Randabstand]
  wall_distance: [distance to wall, 壁距, 侧壁距离, 到侧壁距离, Wandabstand]
  tool: [wrench, spanner, 扳手, 工具, Werkzeug]
  method: [calculation method, ~方法, 校核方法, Methode, Verfahren, Berechnungsverfahren]
  mode: [joint mode, 连接形式, 联接方式, Verbindungsart]
  locking: [locking method, lock, locking device, retention, 防松, 防松方式, 防松措施, Sicherung, Schraubensicherung,
    thread locker,
    thread locking, anti-loosening, secured by, 防松形式, 锁紧方式, Sicherungsart,
    Losdrehsicherung, Sicherungselement]
  removable: [可拆卸, 可拆, lösbar]
  gasket: [gasket type, 垫片, 垫片类型, 密封垫, Dichtung]
  seat: [seat surface, 支撑面, Auflage, Auflagefläche]
  shear_relief: [抗剪元件, Scherelement]
  layers: [stack, clamped layers, plates, 被联接件, 板厚, Klemmteile, Platten]
  member_material: [plate material, flange material, 板材料, Bauteilwerkstoff]
  axial_load: [F, Fa, Fax, Fz, axial, axial force, tension, tensile load, tensile force, tension load, max axial load, axial load max, 轴向力,
    轴向, 拉力, 轴向拉力, 工作拉力, 轴向负荷, 最大轴向载荷, Axialkraft, Axiallast, Zugkraft, Betriebskraft, Längskraft,
    轴力, Betriebskraft axial,
    pull force, pull load, pull-out load, tension force, axial tension, axial pull,
    direct tension, separating force, 轴向工作载荷, 轴向工作拉力, 拉伸载荷, 拉拔力, 轴向总载荷, 轴向荷载, Zuglast,
    Zugbelastung, axiale Betriebskraft, Axialbelastung, axiale Last, axiale Kraft]
  axial_load_min: [min axial load, minimum axial load, axial force min, min axial force, 最小轴向力, 轴向载荷最小值, Axialkraft min, minimale Axialkraft]
  shear_load: [Fq, Fs, shear, shear force, transverse load, transverse force, lateral load, lateral force, 横向力, 横向, 剪力, 剪切力, 剪切载荷,
    Querkraft, Querlast, Scherkraft,
    direct shear, shearing force, 横向工作载荷, 横向剪力, 横向荷载, Scherlast, Schubkraft,
    Querbelastung]
  shear_x: [Fx, Vx, shear load x, shear force x, 横向力 x, 横向载荷 x, Querkraft x]
  shear_y: [Fy, Vy, shear load y, shear force y, 横向力 y, 横向载荷 y, Querkraft y]
  torque: [T, Mt, Mz, torsion, 转矩, 扭矩, 传递扭矩, 工作转矩, Drehmoment, Torsionsmoment]
  moment_x: [Mx, bending moment x, 弯矩 x, 倾覆力矩 x, Biegemoment x]
  moment_y: [My, bending moment y, 弯矩 y, 倾覆力矩 y, Biegemoment y]
  pressure: [p, internal pressure, working pressure, design pressure, max pressure, 压力, 内压, 压强, 工作压强, 设计压力, Druck, Innendruck, Betriebsdruck,
    system pressure, line pressure, MAWP, 系统压力, 介质压力, Auslegungsdruck, Systemdruck]
  pressure_min: [min pressure, minimum pressure, 最小压力, Druck min, Mindestdruck]
  seal_diameter: [sealing diameter, gasket diameter, 密封圈直径, 缸径, 气缸内径, Dichtungsdurchmesser, Dichtdurchmesser,
    seal OD, O-ring diameter, cylinder bore, 密封面直径, Dichtungs-Ø]
  temperature: [temp, operating temperature, 温度, Temperatur, Betriebstemperatur,
    service temperature, design temperature, 设计温度, 使用温度, Einsatztemperatur]
  temperature_swing: [temperature range, 温差, 温度变化, Temperaturwechsel]
  preload: [preload force, pretension, Fv, 预紧载荷, Vorspannkraft, Vorspannung, Montagevorspannkraft]
  tightening_torque: [assembly torque, bolt torque, torque setting, MA, 拧紧扭矩, 预紧力矩, 预紧扭矩, 紧固力矩, 紧固扭矩, Anzugsmoment, Anziehmoment,
    Anzugsdrehmoment, Anziehdrehmoment,
    install torque, installation torque, tighten to, 装配力矩]
  preload_control: [controlled preload, 预紧控制, 控制预紧力, 是否控制预紧力, Vorspannkontrolle]
  tightening_method: [拧紧方式, Anziehverfahren]
  safety_factor: [factor of safety, FoS, SF, Sicherheit, Sicherheitsfaktor]
  allowable_stress: [许用拉应力, zulässige Spannung]
  slip_factor: [可靠性系数, Rutschsicherheit]
  interface_friction: [~friction, ~friction coefficient, ~摩擦系数, 接合面摩擦因数, ~Reibwert, Haftreibungszahl]
  interfaces: [friction faces, 接合面数, 接合面数目, 剪切面数, Trennfugen]
  thread_friction: [Gewindereibung]
  head_friction: [Kopfreibung]
  hole_diameter: [孔径, Bohrung, Bohrungsdurchmesser]
  grip_length: [grip, clamp length, Klemmlänge]
  tightening_factor: [Anziehfaktor]
