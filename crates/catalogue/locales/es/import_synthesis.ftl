synthesis_of_females = hembras, { $role }
synthesis_of_males = machos, { $role }
synthesis_spawning_time = momento del desove, como { $role }
read_reduced_report =
    es un informe reducido de Stock Synthesis, sin { $section }: ponga la salida detallada en 1 en
    el archivo starter y ejecútelo de nuevo
read_several =
    { $things ->
        [seasons] el modelo tiene varias temporadas, y el de Leeway tiene una
        [areas] el modelo tiene varias áreas, y el de Leeway tiene una
        [patterns] el modelo tiene varios patrones de crecimiento, y el de Leeway tiene uno
        [platoons] el modelo tiene varios subgrupos de crecimiento (platoons), y el de Leeway tiene
            uno
       *[settlements] el modelo tiene varios eventos de asentamiento, y el de Leeway tiene uno
    }
read_section_without_ages = su sección no tiene edades
read_cut_short = la línea { $line } está cortada
note_synthesis_maturity =
    La madurez es la fila Fecund del informe dividida por el peso a comienzos de año, así que la
    biomasa desovante es la producción desovante del informe.
note_synthesis_from_z = La mortalidad por pesca es Z − M, porque el informe no tiene F_AT_AGE.
note_synthesis_fleets =
    La mortalidad por pesca es la suma de todas las flotas, cuyas proporciones se mantienen luego
    fijas.
