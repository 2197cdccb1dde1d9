# Other words for the choices of bolted joints, as designers type them in English, Chinese and German. Case, spaces and
# punctuation do not matter. A word that is not here is never guessed.
kind: bolted
subject: words
value_aliases:
  pattern:
    circle: [circular, round, ring, bolt circle, 圆形, 圆周均布, 均布, 环形, Kreis, Lochkreis]
    row: [line, linear, single row, 直线, 一排, 单列, Reihe]
    grid: [rectangle, rectangular, array, 矩形, 阵列, 多排, Raster, Rechteck]
    points: [custom, coordinates, 坐标, Punkte]
  tool:
    open_end: [open-ended, open-ended spanner, open-end wrench, 开口扳手, Maulschlüssel, Gabelschlüssel]
    ring: [ring spanner, box wrench, Ringschlüssel]
    socket: [套筒, Steckschlüssel, Nuss]
    hex_key: [allen key, allen wrench, 内六角, Inbusschlüssel, Inbus]
  mode:
    preloaded: [tightened, friction, tight, 预紧, 紧螺栓, 紧联接, 普通螺栓, vorgespannt]
    loose: [untightened, not preloaded, 松螺栓, 松联接, lose, nicht vorgespannt]
    fitted: [fitted bolt, reamed, rivet, bearing, 铰制孔, 铰制孔螺栓, 受剪螺栓, 铆钉, 铆接, Passschraube, Niet]
  locking:
    none: [washer, flat washer, plain washer, hardened washer, nut, plain nut, hex nut, weld nut, anti-seize, primer, grease,
      PTFE tape, DIN 125, DIN 934, ISO 4032, ISO 7089, GB/T 97, GB/T 97.1, GB/T 6170, 平垫, 平垫圈, 平垫片, 垫圈, 螺母, 焊接螺母, 生料带, Scheibe,
      Unterlegscheibe, Mutter, Schweißmutter, paint mark, witness mark, 防松标记]
    spring_washer: [lock washer, split washer, split lock washer, spring lock washer, wave washer, DIN 127, DIN 128, DIN 137,
      DIN 7980, GB/T 93, GB 93, GB/T 859, 弹垫, 弹簧垫, 弹簧垫片, 平弹垫, Federring, Federscheibe, disc spring, Belleville, Belleville washer,
      conical spring washer, DIN 6796, Palnut, DIN 7967, 碟簧, 碟形弹簧, Spannscheibe, Tellerfeder]
    toothed_washer: [star washer, serrated washer, tooth washer, tooth lock washer, toothed lock washer, DIN 6797, DIN 6798,
      GB/T 861, GB/T 862, 锯齿垫圈, 锁紧垫圈, 齿形锁紧垫圈, Zahnscheibe, Fächerscheibe, Sperrkantscheibe, Schnorr, Schnorr-Scheibe, serrated,
      serrated flange, serrated flange nut, serrated flange bolt, DIN 6923 serrated, Keps nut, Ripp Lock, Verbus Ripp, Tensilock,
      带齿法兰螺母, Sperrzahnschraube, Sperrzahnmutter, Rippschraube, Rippmutter]
    double_nut: [jam nut, two nuts, counter nut, 双螺母, 并帽, 背帽, Kontermutter, gekontert]
    prevailing_torque_nut: [lock nut, locking nut, self-locking nut, all-metal lock nut, stover nut, DIN 980, DIN 6925, ISO 7042,
      GB/T 6184, DIN 6927, EN 1664, EN 1667, ISO 7044, ISO 7719, ISO 10513, GB/T 6187, prevailing torque flange nut,
      prevailing torque lock nut, flange lock nut, all-metal flange nut, top lock nut, center lock nut, distorted thread nut,
      全金属锁紧螺母, Klemmmutter, Quetschmutter, GB/T 6185, 锁紧螺母, 自锁螺母, 防松螺母, 弹性锁紧螺母, Sicherungsmutter, selbstsichernde Mutter, 施必牢,
      Ganzmetallmutter, Hardlock nut, Hardlock, Spiralock, Aerotight, Aerotight nut, Philidas, Philidas nut, Binx nut]
    nylon_insert_nut: [nyloc, nylock, nyloc nut, nylon nut, nylon insert, nylon lock nut, nylon insert lock nut, DIN 985, DIN 982, ISO 7040,
      DIN 6926, DIN 6924, EN 1663, ISO 7043, GB/T 6183, nylon flange nut, nylon insert flange nut, nyloc flange nut,
      ISO 10511, GB/T 889, GB/T 889.1, 尼龙螺母, 尼龙圈锁紧螺母, 尼龙自锁螺母, 尼龙防松螺母, 非金属嵌件锁紧螺母, Stoppmutter]
    split_pin: [cotter pin, castle nut, castellated nut, slotted nut, DIN 94, ISO 1234, GB/T 91, 开槽螺母, 槽形螺母, Splint, Kronenmutter,
      cotter]
    tab_washer: [lock tab, locking tab, locking plate, lock plate, DIN 93, DIN 463, GB/T 854, GB/T 855, GB/T 858, 止动垫片, 止退垫圈, 锁片,
      Sicherungsblech, keeper plate]
    safety_wire: [lock wire, locking wire, wire locking, 钢丝, 保险丝, 串联铁丝, 防松钢丝, Sicherungsdraht, Drahtsicherung, wired]
    wedge_lock_washer: [Nord-Lock, wedge lock, wedge washer, wedge locking washer, Heico-Lock, DIN 25201, 楔形垫圈, 双叠自锁垫圈, 洛帝牢, Keilsicherungsscheibe]
    threadlocker: [thread lock, thread locking, threadlocking compound, thread adhesive, Loctite, Loctite 221, Loctite 222,
      Loctite 241, Loctite 242, Loctite 243, Loctite 245, Loctite 248, Loctite 262, Loctite 263, Loctite 268, Loctite 270,
      Loctite 271, Loctite 272, Loctite 277, Loctite 278, Loctite 290, Loctite 2400, Loctite 2700, Loctite 2701, 乐泰, 乐泰 222, 乐泰 242,
      乐泰 243, 乐泰 262, 乐泰 263, 乐泰 270, 乐泰 271, 乐泰 272, 乐泰 277, 乐泰 290, 螺纹胶, 螺纹紧固胶, 锁固胶, 厌氧胶, 防松胶, Schraubensicherung, Schraubenkleber,
      Sicherungslack, Precote 80, Precote 85, 可赛新 1243, Loctite 204, Loctite 2047, Loctite 2422, Loctite 2620, Loctite 2760, Precote,
      Precote 30, nylon patch, Tuflok, Nylok patch, Permatex blue, Permatex red, Weiconlock, ThreeBond 1324, DIN 267-27, DIN 267-28,
      天山 1243, 螺纹锁固剂, 涂螺纹锁固剂, 锁固剂, mikroverkapselt]
    weld: [welded, welding, tack weld, tack welded, 点焊, 焊死, geschweißt, verschweißt]
    stake: [staked, peened, punched, 冲点法, 铆死, verstemmt, körnen]
    adhesive: [glue, glued, epoxy, bonded, 粘接, 粘合, 胶粘, 粘结剂, geklebt, Klebstoff]
    preload: [preload alone, by preload, high preload, controlled preload, 预紧, 预紧力, 预紧力防松, 靠预紧力, Vorspannung, Vorspannkraft,
      preloaded, torque only, torqued]
  gasket:
    none: [no gasket, metal to metal, 无垫片, sealant, liquid gasket, flange sealant, RTV, Hylomar, Loctite 510, Loctite 515,
      Loctite 518, Loctite 574, 密封胶, 平面密封胶, Flüssigdichtung, Dichtmasse]
    o_ring: [O-ring in a groove, O型圈, O形密封圈, O型密封圈, Runddichtring, quad ring, X-ring, bonded seal, Dowty seal, Usit-Ring, 组合垫圈]
    fibre: [fiber, compressed fibre, compressed fiber, non-asbestos, CNAF, aramid, Klingersil, 纤维, 纤维垫片, 非石棉垫片, 无石棉垫片, 非石棉橡胶板, 石棉橡胶板,
      石棉橡胶, 无石棉橡胶, 非石棉橡胶, 石棉纤维, 无石棉纤维, 非石棉纤维, 石棉垫, 无石棉垫, 非石棉垫, 石棉板, 无石棉板, 非石棉板, 芳纶, asbestos-free fibre,
      asbestos-free fiber, asbestos-free sheet,
      石棉橡胶垫片, Klinger Sil, Tesnit, Novapress, Centellen, Blue-Gard, Garlock Blue-Gard, AFM, Reinz AFM, Faser, Faserstoff, Weichstoff,
      paper, Klinger C, Garlock 3000, XB350, XB450, 纸垫, 青稞纸, 耐油石棉橡胶板, Papierdichtung]
    graphite: [flexible graphite, expanded graphite, 石墨, 石墨垫片, 柔性石墨, Graphit, Grafit, Sigraflex, Grafoil, Novaphit,
      graphite laminate, tanged graphite, 石墨复合垫]
    ptfe: [Teflon, Gylon, Garlock Gylon, ePTFE, expanded PTFE, 四氟, 四氟垫片, 聚四氟乙烯, PTFE envelope, Gore GR]
    spiral_wound: [spiral, spiral wound gasket, SWG, 缠绕垫, 金属缠绕垫, 金属缠绕垫片, 缠绕式垫片, Spiraldichtung, spiral wound with inner ring,
      kammprofile, camprofile, 齿形垫, Kammprofil]
    ring_joint: [RTJ, ring type joint, octagonal ring, oval ring, 八角垫, 椭圆垫, Ring-Joint-Dichtung]
    metal: [steel, metallic, 金属, Metall, copper, copper washer, 紫铜垫, 紫铜, Kupfer]
    leather: [皮革, 皮革垫, Leder]
    copper_asbestos: [铜皮石棉, 铜皮石棉垫, Kupfer-Asbest]
    rubber: [NBR, EPDM, FKM, FPM, Viton, nitrile, neoprene, silicone rubber, 丁腈橡胶, 氟橡胶, 硅橡胶, elastomer, 橡胶, 橡胶垫, Gummi, silicone,
      cork, 硅胶, 硅胶垫, 耐油橡胶板, Kork]
  seat:
    flat: [machined, 平面, 加工面, eben]
    rough: [as cast, unmachined, 毛面, 毛坯面, 不平, rau]
    sloped: [inclined, tapered, 斜面, schräg]
  seat_fix:
    spot_face: [counterbore, spotfaced, 锪平, 沉孔, Senkung]
    taper_washer: [bevel washer, 斜垫片, Keilscheibe]
    spherical_washer: [球面垫片, Kugelscheibe]
  shear_relief:
    key: [Passfeder, parallel key, shear key, shear block, shear lug, 平键, 端面键, 抗剪键, 挡块, Nutenstein, Schubknagge, keyway, tenon,
      stop block, welded stop, shear plate, shoulder, locating step, 定位键, 挡肩]
    pin: [dowel, dowel pin, 定位销, 销钉, Stift, spring pin, roll pin, taper pin, shear pin, 圆柱销, 圆锥销, 弹性销, Passstift, Zylinderstift,
      Kegelstift, Spannstift, parallel pin, Spirol pin]
    sleeve: [bush, Hülse, shear bush, shear sleeve, hollow dowel, 抗剪套, 减载套, Scherbuchse, Passhülse, Spannhülse]
    spigot: [register, pilot, Zentrierung, rabbet, pilot diameter, locating spigot, 定位止口, Zentrierbund, Zentrierrand, Zentrieransatz,
      Einpass, spigot fit, register fit, centring spigot, centering spigot, recess]
  preload_control:
    controlled: ["yes", "true", torque wrench, torque controlled, 是, 控制预紧力, 扭矩扳手, 扭力扳手, 力矩扳手, ja, kontrolliert, Drehmomentschlüssel]
    uncontrolled: ["no", "false", none, not controlled, by hand, by feel, 否, 无, 不控制预紧力, 未控制, nein, unkontrolliert]
  tightening_method:
    angle: [angle or yield control, angle control, angle-controlled, torque and angle, torque plus angle, 转角法, 扭矩转角法, 转角法或屈服点法,
      drehwinkelgesteuert, Drehwinkel, torque + angle, turn of nut, 扭矩+转角]
    yield: [to yield, yield point, yield control, yield-controlled, torque to yield, TTY, 屈服点, 屈服法, 屈服点控制法, 过屈服拧紧, 塑性区拧紧,
      streckgrenzgesteuert, Streckgrenze, überelastisch]
    hydraulic: [tensioner, bolt tensioner, hydraulic tensioning, hydraulically tensioned, 液压拉伸器, 液压拉伸法, 拉伸器, 螺栓拉伸器, hydraulisch vorgespannt,
      Spannzylinder, Schraubenspannzylinder]
    torque_wrench: [hydraulic wrench, hydraulic torque wrench, 液压扳手, 液压扭矩扳手, 力矩扳手, 扭力扳手, 扭矩法, Drehmomentschlüssel,
      drehmomentgesteuert, click wrench, torque screwdriver, 扭力螺丝刀]
    power_driver: [electric screwdriver, DC tool, nutrunner, 电批, 拧紧机, Drehschrauber]
    impact_wrench: [by hand, by feel, hand tight, snug tight, spanner, Allen key, impact, impact gun, air gun, 风炮, 手动, 电动扳手, 凭手感,
      Schlagschrauber, von Hand]
