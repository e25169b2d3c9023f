sen_bad_line = la línea { $line } debería tener una etiqueta, un valor y un CV, con punto decimal
sen_wrong_count =
    el número de sus valores { $label } es { $found }, pero sus edades requieren { $expected }
sen_spawning_time =
    Un archivo .sen no indica cuándo desova el stock. Si es bien entrado el año, indique las
    proporciones de F y M antes del desove, o la biomasa desovante será mayor que la de la
    evaluación.
note_sen_industrial = La captura incidental industrial cuenta como desembarcada.
sum_bad_row = la línea { $line } debería tener { $expected } valores, pero tiene { $found }
sum_ends_early =
    sus filas terminan antes de { $year }, el último año de su encabezado, así que puede estar
    cortado
sum_no_scale =
    la línea { $line } no tiene factor de escala, y el encabezado anterior no nombra ninguna unidad
note_sum_recruits = Estos reclutas son de edad { $age }, que debe ser la primera edad del stock.
note_sum_scale =
    La columna «{ $heading }» del archivo .sum tiene un factor de escala de { $factor }. En su lugar
    se usa la unidad de su encabezado.
